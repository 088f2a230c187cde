#include "modelling/resource.h"

#include "scheduler/interrupt.h"
#include "scheduler/watch.h"
#include "statistics/probes.h"
#include "values/string.h"

#include <math.h>

static inline void change_use(slangsim_run *run, slrt_resource *resource, int32_t change) {
  resource->in_use += change;
  slrt_series_count(&resource->use_series, run->now, resource->in_use);
  slrt_touch(run, resource);
}

static inline void note_queue(slangsim_run *run, slrt_resource *resource) {
  slrt_series_count(&resource->queue_series, run->now, (double)(int64_t)resource->requests.count);
  slrt_touch(run, resource);
}

static inline bool fits(const slrt_resource *resource, int32_t amount) {
  return amount <= resource->capacity - resource->in_use;
}

SLRT_ALWAYS_INLINE void add_hold(slangsim_run *run, slrt_resource *resource, slrt_process *process, int32_t amount,
                                 double priority, uint32_t site) {
  SLRT_ASSERT(fits(resource, amount) && slrt_alive(process));
  slrt_hold *hold = slrt_allocate(run, sizeof *hold);
  (resource->holders ? resource->holders : hold)->previous = hold;
  *hold = (slrt_hold){process->holds, resource->holders, NULL, resource, process, priority, amount, site, false};
  process->holds = resource->holders = hold;
  resource->component.header.refs++;
  resource->granted++;
  change_use(run, resource, amount);
  if (slrt_is_observed(run)) slrt_observe_component(run, SLANGSIM_ACQUIRE, process, &resource->component, amount, site);
}

/* Takes `amount`, which is above zero, out of a hold. */
SLRT_ALWAYS_INLINE void shrink_hold(slangsim_run *run, slrt_hold *hold, int32_t amount, uint32_t site) {
  slrt_resource *resource = hold->resource;
  SLRT_ASSERT(amount > 0 && amount <= hold->amount && hold->amount <= resource->in_use);
  hold->amount -= amount;
  if (!hold->amount) {
    /* Holders leave in no order, so a branch here would be mispredicted. */
    (hold->next ? hold->next : hold)->previous = hold->previous;
    *(hold->previous ? &hold->previous->next : &resource->holders) = hold->next;
  }
  change_use(run, resource, -amount);
  if (slrt_is_observed(run))
    slrt_observe_component(run, SLANGSIM_RELEASE, hold->process, &resource->component, amount, site);
}

/* Unlinks and frees a hold, giving back what is left of it. The caller gets the hold's reference to its resource. */
SLRT_ALWAYS_INLINE slrt_resource *drop_hold(slangsim_run *run, slrt_hold **place, uint32_t site) {
  slrt_hold *hold = *place;
  slrt_resource *resource = hold->resource;
  *place = hold->older;
  if (SLRT_LIKELY(hold->amount))
    shrink_hold(run, hold, hold->amount, site);
  else
    slrt_revoke_interrupt(run, hold->process, hold);
  slrt_free(run, hold, sizeof *hold);
  return resource;
}

static void end_hold(slangsim_run *run, slrt_hold **place, uint32_t site) {
  slrt_resource *resource = drop_hold(run, place, site);
  if (resource->requests.first) slrt_unsettle(run, &resource->component);
  slrt_release(run, resource);
}

/* ---- Preemption ---- */

static bool is_evictable(const slrt_hold *hold, const slrt_process *claimant, double priority) {
  return hold->priority < priority && hold->process != claimant;
}

/* An evicted hold with no block stays, so that a `release` for it does no harm; but only the latest of them. */
static void forget_earlier_eviction(slangsim_run *run, slrt_hold *evicted) {
  for (slrt_hold **place = &evicted->older; *place; place = &(*place)->older) {
    const slrt_hold *hold = *place;
    if (hold->resource != evicted->resource || hold->amount || hold->scoped ||
        slrt_is_interrupt_revocable(hold->process, hold))
      continue;
    end_hold(run, place, 0);
    return;
  }
}

/* The interrupt is revoked if the hold ends before it is delivered. */
static void preempt_holder(slangsim_run *run, const slrt_hold *hold, uint32_t site) {
  static const char cause[] = "preempted";
  slrt_process *process = hold->process;
  /* One that has yet to see this very hold enters its block first, so that its handler finds what the block set up. */
  const bool unaware =
      process->wake_reasons & SLRT_GRANTED && slrt_is_request(process->waits) && process->holds == hold;
  slrt_interrupt_revocably(run, process, slrt_string_make(run, cause, sizeof cause - 1), hold, !unaware, site);
}

/* Evicts holders until `shortfall` units are freed, or evicts nobody if that cannot be done. */
SLRT_ASIDE static bool evict(slangsim_run *run, slrt_resource *resource, int64_t shortfall,
                             const slrt_process *claimant, double priority, uint32_t site) {
  int64_t available = 0;
  for (const slrt_hold *hold = resource->holders; hold; hold = hold->next)
    if (is_evictable(hold, claimant, priority)) available += hold->amount;
  if (available < shortfall) return false;
  /* An eviction may also undo a grant that its victim has yet to see, so the units in use are what count. */
  for (const int64_t goal = resource->in_use - shortfall; resource->in_use > goal;) {
    slrt_hold *victim = NULL;
    for (slrt_hold *hold = resource->holders; hold; hold = hold->next)
      if (is_evictable(hold, claimant, victim ? victim->priority : priority)) victim = hold;

    shrink_hold(run, victim, victim->amount, site);
    preempt_holder(run, victim, site);
    forget_earlier_eviction(run, victim);
  }
  return true;
}

static int64_t shortfall_for(const slrt_resource *resource, int32_t amount) {
  return (int64_t)amount + resource->in_use - resource->capacity;
}

/* ---- Requests ---- */

static void serve(slangsim_run *run, slrt_component *component) {
  slrt_resource *resource = (slrt_resource *)component;
  for (slrt_waiter *request; (request = slrt_first_eligible(resource->requests.first));) {
    const int32_t amount = (int32_t)request->value;
    const double priority = request->node.priority;
    if (!fits(resource, amount) && !(request->request.preempt && evict(run, resource, shortfall_for(resource, amount),
                                                                       request->process, priority, request->site)))
      return;
    request->request.waited = run->now - request->request.waited;
    request->request.resets = run->results.resets;
    resource->ticks_waited += (double)request->request.waited;
    add_hold(run, resource, request->process, amount, priority, request->site);
    slrt_grant(run, request);
    note_queue(run, resource);
  }
}

static void withdraw_request(slangsim_run *run, slrt_waiter *request) {
  slrt_resource *resource = (slrt_resource *)request->component;
  resource->abandoned++;
  note_queue(run, resource);
  slrt_unsettle(run, &resource->component);
}

static bool undo_grant(slangsim_run *run, slrt_waiter *request) {
  slrt_resource *resource = (slrt_resource *)request->component;
  if (request->request.resets == run->results.resets) {
    resource->granted--;
    resource->abandoned++;
    resource->ticks_waited -= (double)request->request.waited;
  }
  SLRT_ASSERT(request->process->holds->resource == resource);
  end_hold(run, &request->process->holds, request->site);
  return true;
}

static const slrt_wait_kind requesting = {"acquire", withdraw_request, undo_grant};

bool slrt_is_request(const slrt_waiter *waiter) { return waiter->kind == &requesting; }

__attribute__((noinline)) static bool acquire_by_force(slangsim_run *run, slrt_resource *resource, int32_t amount,
                                                       double priority, bool someone_is_ahead, uint32_t site) {
  int64_t shortfall = shortfall_for(resource, amount);
  if (shortfall <= 0) return false;
  /* Units that are free belong to whoever is ahead in the queue. */
  if (someone_is_ahead && shortfall < amount) shortfall = amount;
  if (!evict(run, resource, shortfall, run->current, priority, site)) return false;
  add_hold(run, resource, run->current, amount, priority, site);
  slrt_unsettle(run, &resource->component);
  slrt_settle(run);
  return true;
}

bool slrt_acquire_now(slangsim_run *run, slrt_resource *resource, int32_t amount, double priority, bool preempt,
                      slrt_where where) {
  if (SLRT_UNLIKELY(amount < 1)) slrt_fail(run, where, "the amount to acquire must be at least 1, but is %d", amount);
  slrt_check_priority(run, priority, where);
  const slrt_waiter *head = slrt_first_eligible(resource->requests.first);
  const bool someone_is_ahead = head && head->node.priority >= priority;
  if (someone_is_ahead || !fits(resource, amount))
    return preempt && acquire_by_force(run, resource, amount, priority, someone_is_ahead, slrt_site_of(where));
  add_hold(run, resource, run->current, amount, priority, slrt_site_of(where));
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
  slrt_hold **place = &run->current->holds;
  while (*place && !(*place)->scoped) place = &(*place)->older;
  if (!*place) return; /* a cancelled process gave all back then */
  slrt_resource *resource = drop_hold(run, place, slrt_site_of(where));
  if (resource->requests.first) {
    serve(run, &resource->component);
    slrt_settle(run);
  }
  slrt_release(run, resource);
}

/* The hold that a `release` means: the latest with no block, else the latest with one, else one that was evicted. */
static slrt_hold **hold_to_release(slangsim_run *run, const slrt_resource *resource, slrt_where where) {
  slrt_hold **scoped = NULL, **evicted = NULL;
  for (slrt_hold **place = run->current ? &run->current->holds : NULL; place && *place; place = &(*place)->older) {
    const slrt_hold *hold = *place;
    if (hold->resource != resource) continue;
    if (hold->amount && !hold->scoped) return place;
    if (hold->amount && !scoped) scoped = place;
    if (!hold->amount && !hold->scoped && !evicted) evicted = place;
  }
  if (scoped || evicted) return scoped ? scoped : evicted;
  slrt_fail(run, where,
            "this releases more of '%s' than the process holds; only the process that acquired it can release it",
            slrt_component_name(run, &resource->component));
}

/* Releases up to `amount` units from one hold, and gives how many of them are dealt with. */
static int32_t release_from_one_hold(slangsim_run *run, slrt_resource *resource, int32_t amount, slrt_where where) {
  slrt_hold **place = hold_to_release(run, resource, where), *hold = *place;
  if (hold->amount && hold->amount < amount) amount = hold->amount;
  if (hold->scoped || amount < hold->amount)
    shrink_hold(run, hold, amount, slrt_site_of(where));
  else
    end_hold(run, place, slrt_site_of(where));
  if (resource->requests.first) slrt_unsettle(run, &resource->component);
  return amount;
}

void slrt_release_latest(slangsim_run *run, slrt_resource *resource, slrt_where where) {
  release_from_one_hold(run, resource, INT32_MAX, where);
  slrt_settle(run);
}

void slrt_release_units(slangsim_run *run, slrt_resource *resource, int32_t amount, slrt_where where) {
  if (amount < 1) slrt_fail(run, where, "the amount to release must be at least 1, but is %d", amount);
  while (amount) amount -= release_from_one_hold(run, resource, amount, where);
  slrt_settle(run);
}

void slrt_abandon_holds(slangsim_run *run, slrt_process *process) {
  for (const slrt_hold *hold; (hold = process->holds);) {
    if (hold->amount && !(process->marks & SLRT_CANCELLED) && slrt_is_first_warning(run, hold->site))
      slrt_warn(
          run, hold->site,
          "the process ended while holding '%s', so it is released; add a 'release', or give this 'acquire' a block",
          slrt_component_name(run, &hold->resource->component));
    end_hold(run, &process->holds, hold->site);
  }
}

/* ---- The resource as a component ---- */

static void clear(slangsim_run *run, slrt_component *component) {
  slrt_resource *resource = (slrt_resource *)component;
  SLRT_ASSERT(!resource->in_use && !resource->holders);
  slrt_queue_destroy(run, &resource->requests);
}

static void restart(slangsim_run *run, slrt_component *component) {
  slrt_resource *resource = (slrt_resource *)component;
  slrt_series_restart(&resource->use_series, run->now);
  slrt_series_restart(&resource->queue_series, run->now);
  slrt_series_restart(&resource->capacity_series, run->now);
  resource->granted = resource->abandoned = 0;
  resource->ticks_waited = 0;
}

static void report(slangsim_run *run, const slrt_component *component, const char *probe, slrt_metric_fn *take) {
  const slrt_resource *resource = (const slrt_resource *)component;
  const double offered = slrt_series_area(&resource->capacity_series, run->now), granted = (double)resource->granted;
  take(run, probe, "utilization", offered > 0 ? slrt_series_area(&resource->use_series, run->now) / offered : NAN);
  take(run, probe, "queue_mean", slrt_series_mean(&resource->queue_series, run->now));
  take(run, probe, "queue_max", resource->queue_series.highest);
  take(run, probe, "wait_mean", granted > 0 ? resource->ticks_waited / granted / run->tick_scale : NAN);
  take(run, probe, "granted", granted);
  take(run, probe, "abandoned", (double)resource->abandoned);
  take(run, probe, "still_waiting", (double)resource->requests.count);
}

static void read(const slangsim_run *run, const slrt_component *component, slangsim_probe *probe) {
  const slrt_resource *resource = (const slrt_resource *)component;
  probe->kind = SLANGSIM_PROBE_RESOURCE;
  probe->level = slrt_series_reading(&resource->use_series, run->now);
  probe->queue = slrt_series_reading(&resource->queue_series, run->now);
}

static const slrt_component_class resource_class = {
    "resource", SLRT_RESOURCE, sizeof(slrt_resource), clear, serve, restart, report, read};

void slrt_set_capacity(slangsim_run *run, slrt_resource *resource, int32_t capacity, slrt_where where) {
  if (capacity < 0) slrt_fail(run, where, "a resource's capacity cannot be negative, but is %d", capacity);
  resource->capacity = capacity;
  slrt_series_count(&resource->capacity_series, run->now, capacity);
  slrt_touch(run, resource);
  slrt_unsettle(run, &resource->component);
  slrt_settle(run);
}

slrt_resource *slrt_resource_make(slangsim_run *run, int32_t capacity, slrt_string *name, slrt_where where) {
  slrt_resource *resource = slrt_reported_make(run, &resource_class, 0, name, where);
  slrt_set_capacity(run, resource, capacity, where);
  return resource;
}
