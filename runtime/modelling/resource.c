#include "modelling/resource.h"

#include "modelling/holds.h"
#include "modelling/resource_statistics.h"
#include "statistics/probes.h"

static inline void note_queue(slangsim_run *run, slrt_resource *resource) {
  slrt_series_count(&resource->queue_series, run->now, (double)(int64_t)resource->requests.count);
  slrt_touch(run, resource);
}

static inline bool fits(const slrt_resource *resource, int32_t amount) {
  return amount <= resource->capacity - resource->in_use;
}

static int64_t shortfall_for(const slrt_resource *resource, int32_t amount) {
  return (int64_t)amount + resource->in_use - resource->capacity;
}

/* ---- Requests ---- */

SLRT_ALWAYS_INLINE void grant_units(slangsim_run *run, slrt_resource *resource, slrt_process *process, int32_t amount,
                                    double priority, uint32_t site) {
  resource->granted++;
  slrt_add_hold(run, resource, process, amount, priority, site);
}

static void serve(slangsim_run *run, slrt_component *component) {
  slrt_resource *resource = (slrt_resource *)component;
  for (slrt_waiter *request; (request = slrt_first_eligible(run, &resource->requests));) {
    const int32_t amount = (int32_t)request->value;
    const double priority = request->node.priority;
    if (!fits(resource, amount) &&
        !(request->request.preempt &&
          slrt_evict(run, resource, shortfall_for(resource, amount), request->process, priority, request->site)))
      return;
    request->request.waited = run->now - request->request.waited;
    request->request.resets = run->results.resets;
    slrt_count_wait(run, resource, request->request.waited, 1);
    grant_units(run, resource, request->process, amount, priority, request->site);
    slrt_queue_remove_first(run, &resource->requests, &request->node);
    slrt_grant_dequeued(run, request);
    note_queue(run, resource);
  }
}

static void withdraw_request(slangsim_run *run, slrt_waiter *request) {
  slrt_resource *resource = (slrt_resource *)request->component;
  /* One that joined several queues, and was served in one, has not given up. */
  const slrt_waiter *winner = request->process->waits;
  resource->abandoned += !winner || !slrt_is_request(winner);
  note_queue(run, resource);
  slrt_unsettle(run, &resource->component);
}

static bool undo_grant(slangsim_run *run, slrt_waiter *request) {
  slrt_resource *resource = (slrt_resource *)request->component;
  if (request->request.resets == run->results.resets) {
    resource->granted--;
    resource->abandoned++;
    slrt_count_wait(run, resource, request->request.waited, -1);
  }
  SLRT_ASSERT(request->process->holds->resource == resource);
  slrt_end_hold(run, request->process->holds, request->site);
  return true;
}

static const slrt_wait_kind requesting = {"acquire", withdraw_request, undo_grant};

bool slrt_is_request(const slrt_waiter *waiter) { return waiter->kind == &requesting; }

__attribute__((noinline)) static bool acquire_any(slangsim_run *run, slrt_resource *resource, int32_t amount,
                                                  double priority, bool preempt, slrt_where where) {
  if (amount < 1) slrt_fail(run, where, "the amount to acquire must be at least 1, but is %d", amount);
  slrt_check_priority(run, priority, where);
  const slrt_waiter *head = slrt_first_eligible(run, &resource->requests);
  const bool someone_is_ahead = head && head->node.priority >= priority;
  const int64_t shortfall = shortfall_for(resource, amount);
  if (shortfall > 0) {
    /* Units that are free belong to whoever is ahead in the queue. */
    const int64_t wanted = someone_is_ahead && shortfall < amount ? amount : shortfall;
    if (!preempt || !slrt_evict(run, resource, wanted, run->current, priority, slrt_site_of(where))) return false;
    slrt_unsettle(run, &resource->component);
  } else if (someone_is_ahead) {
    return false;
  }
  grant_units(run, resource, run->current, amount, priority, slrt_site_of(where));
  slrt_settle(run);
  return true;
}

/* Usually the units are not free, or nobody waits for them. */
bool slrt_acquire_now(slangsim_run *run, slrt_resource *resource, int32_t amount, double priority, bool preempt,
                      slrt_where where) {
  if (SLRT_UNLIKELY(amount < 1 || priority != priority || preempt))
    return acquire_any(run, resource, amount, priority, preempt, where);
  if (!fits(resource, amount)) return false;
  if (resource->requests.first) return acquire_any(run, resource, amount, priority, preempt, where);
  grant_units(run, resource, run->current, amount, priority, slrt_site_of(where));
  return true;
}

void slrt_acquire_later(slangsim_run *run, slrt_resource *resource, int32_t amount, double priority, bool preempt,
                        uint32_t choice, slrt_where where) {
  slrt_waiter *request =
      slrt_enlist(run, &requesting, &resource->component, &resource->requests, priority, choice, where);
  request->value = (slrt_value)amount;
  request->request.waited = run->now;
  request->request.preempt = preempt;
  note_queue(run, resource);
}

/* ---- Releasing ---- */

void slrt_leave_hold(slangsim_run *run, slrt_where where) {
  slrt_hold *hold = run->current->holds;
  while (hold && SLRT_UNLIKELY(!hold->scoped)) hold = hold->older;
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

void slrt_set_capacity(slangsim_run *run, slrt_resource *resource, int32_t capacity, slrt_where where) {
  if (capacity < 0) slrt_fail(run, where, "a resource's capacity cannot be negative, but is %d", capacity);
  resource->capacity = capacity;
  slrt_series_count(&resource->capacity_series, run->now, capacity);
  slrt_note_overtime(run, resource);
  slrt_touch(run, resource);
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
