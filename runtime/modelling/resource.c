#include "modelling/resource.h"

#include "modelling/calendar.h"
#include "modelling/requests.h"
#include "statistics/probes.h"

/* ---- Requests ---- */

static void serve(slangsim_run *run, slrt_component *component) {
  slrt_resource *resource = (slrt_resource *)component;
  for (slrt_waiter *request; (request = slrt_first_eligible(run, &resource->requests));) {
    if (SLRT_UNLIKELY(request->request.manner)) {
      slrt_serve_any(run, resource);
      return;
    }
    if (!slrt_fits(resource, slrt_amount_of(request))) return;
    request->request.waited = run->now - request->request.waited;
    slrt_queue_remove_first(run, &resource->requests, &request->node);
    slrt_grant_request(run, resource, request);
  }
}

static bool undo_grant(slangsim_run *run, slrt_waiter *request) {
  slrt_uncount_grant(run, slrt_resource_of(request), request);
  SLRT_ASSERT(request->process->holds->resource == slrt_resource_of(request));
  slrt_end_hold(run, request->process->holds, request->site);
  return true;
}

static const slrt_wait_kind requesting = {"acquire", slrt_withdraw_request, undo_grant, true};

SLRT_ALWAYS_INLINE void grant_at_once(slangsim_run *run, slrt_resource *resource, int32_t amount, double priority,
                                      slrt_where where) {
  resource->granted++;
  slrt_add_hold(run, resource, run->current, amount, priority, slrt_site_of(where));
}

__attribute__((noinline)) static bool acquire_any(slangsim_run *run, slrt_resource *resource, int32_t amount,
                                                  double priority, bool preempt, slrt_where where) {
  if (amount < 1) slrt_fail(run, where, "the amount to acquire must be at least 1, but is %d", amount);
  slrt_check_priority(run, priority, where);
  if (!slrt_claim_units(run, resource, amount, priority, preempt ? SLRT_PREEMPTS : 0, where)) return false;
  grant_at_once(run, resource, amount, priority, where);
  slrt_settle(run);
  return true;
}

/* Usually the units are not free, or nobody waits for them. */
bool slrt_acquire_now(slangsim_run *run, slrt_resource *resource, int32_t amount, double priority, bool preempt,
                      slrt_where where) {
  if (SLRT_UNLIKELY(amount < 1 || priority != priority || preempt))
    return acquire_any(run, resource, amount, priority, preempt, where);
  if (!slrt_fits(resource, amount)) return false;
  if (resource->requests.first) return acquire_any(run, resource, amount, priority, preempt, where);
  grant_at_once(run, resource, amount, priority, where);
  return true;
}

void slrt_acquire_later(slangsim_run *run, slrt_resource *resource, int32_t amount, double priority, bool preempt,
                        uint32_t choice, slrt_where where) {
  slrt_waiter *request =
      slrt_enlist(run, &requesting, &resource->component, &resource->requests, priority, choice, where);
  slrt_describe_request(run, request, amount, preempt ? SLRT_PREEMPTS : 0);
  slrt_change_queue(run, resource, 1);
}

/* ---- Releasing ---- */

void slrt_leave_hold(slangsim_run *run, slrt_where where) {
  slrt_hold *hold = slrt_innermost_block(run->current);
  if (!hold) return; /* a cancelled process gave all back then */
  slrt_resource *resource = hold->resource;
  if (SLRT_LIKELY(!hold->extra))
    slrt_drop_usual_hold(run, hold, slrt_site_of(where));
  else if (!slrt_drop_hold(run, hold, slrt_site_of(where)))
    return;
  if (resource->requests.first) {
    serve(run, &resource->component);
    slrt_settle(run);
  }
  if (SLRT_UNLIKELY(--resource->component.header.refs == 0)) slrt_destroy(run, &resource->component.header);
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
