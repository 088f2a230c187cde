#include "modelling/resource.h"

#include "modelling/acquire.h"
#include "modelling/calendar.h"
#include "statistics/probes.h"

/* ---- Requests ---- */

static void serve(slangsim_run *run, slrt_component *component) {
  slrt_serve_requests(run, (slrt_resource *)component);
}

static bool undo_grant(slangsim_run *run, slrt_waiter *request) {
  slrt_uncount_grant(run, slrt_resource_of(request), request);
  SLRT_ASSERT(request->process->holds->resource == slrt_resource_of(request));
  slrt_end_hold(run, request->process->holds, request->site);
  return true;
}

const slrt_wait_kind slrt_acquiring = {"acquire", slrt_withdraw_request, undo_grant, true};

bool slrt_acquire_any(slangsim_run *run, slrt_resource *resource, int32_t amount, double priority, bool preempt,
                      slrt_where where) {
  if (amount < 1) slrt_fail(run, where, "the amount to acquire must be at least 1, but is %d", amount);
  slrt_check_priority(run, priority, where);
  if (!slrt_claim_units(run, resource, amount, priority, preempt ? SLRT_PREEMPTS : 0, where)) return false;
  slrt_grant_at_once(run, resource, amount, priority, where);
  slrt_settle(run);
  return true;
}

/* ---- The resource as a component ---- */

static void clear(slangsim_run *run, slrt_component *component) {
  slrt_resource *resource = (slrt_resource *)component;
  SLRT_ASSERT(!resource->in_use && !resource->holders && !resource->requests.count);
  slrt_unfollow(run, &resource->follower);
  slrt_forget_spent_holds(run, resource);
  slrt_resource_free_waits(run, resource);
}

static const slrt_component_class resource_class = {"resource",
                                                    SLRT_RESOURCE,
                                                    sizeof(slrt_resource),
                                                    clear,
                                                    serve,
                                                    slrt_resource_restart,
                                                    slrt_resource_measure,
                                                    slrt_resource_close_period,
                                                    slrt_resource_read};

void slrt_derive_capacity(slrt_resource *resource, int32_t rated, int32_t relieved) {
  resource->capacity = rated > resource->out ? rated - resource->out : 0;
  if (__builtin_add_overflow(resource->capacity, relieved, &resource->room)) resource->room = INT32_MAX;
}

void slrt_update_capacity(slangsim_run *run, slrt_resource *resource) {
  slrt_derive_capacity(resource, resource->rated, resource->relieved);
  slrt_series_count(&resource->capacity_series, run->now, resource->capacity);
  slrt_note_overtime(run, resource);
  slrt_observe_size(run, &resource->component);
  slrt_touch(run, resource);
}

void slrt_set_capacity(slangsim_run *run, slrt_resource *resource, int32_t capacity, slrt_where where) {
  if (capacity < 0) slrt_fail(run, where, "a resource's capacity cannot be negative, but is %d", capacity);
  resource->rated = capacity;
  slrt_update_capacity(run, resource);
  slrt_unsettle(run, &resource->component);
  slrt_settle(run);
}

slrt_resource *slrt_resource_make(slangsim_run *run, int32_t capacity, slrt_string *name, slrt_where where) {
  slrt_resource *resource = slrt_reported_make(run, &resource_class, 0, name, where);
  resource->number = ++run->resources_made;
  slrt_resource_keep_waits(run, resource);
  slrt_set_capacity(run, resource, capacity, where);
  return resource;
}
