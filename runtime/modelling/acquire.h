/* The usual paths of an acquire with a block, which are compiled into models. */
#pragma once

#include "modelling/requests.h"

SLRT_BEGIN

extern const slrt_wait_kind slrt_acquiring;

SLRT_ALWAYS_INLINE void slrt_grant_at_once(slangsim_run *run, slrt_resource *resource, int32_t amount, double priority,
                                           slrt_where where) {
  resource->granted++;
  slrt_add_hold(run, resource, run->current, amount, priority, slrt_site_of(where));
}

bool slrt_acquire_any(slangsim_run *run, slrt_resource *resource, int32_t amount, double priority, bool preempt,
                      slrt_where where);

/* Usually the units are not free, or nobody waits for them. */
static inline bool slrt_acquire_now(slangsim_run *run, slrt_resource *resource, int32_t amount, double priority,
                                    bool preempt, slrt_where where) {
  if (SLRT_UNLIKELY(amount < 1 || priority != priority || preempt))
    return slrt_acquire_any(run, resource, amount, priority, preempt, where);
  if (!slrt_fits(resource, amount)) return false;
  if (SLRT_UNLIKELY(resource->requests.first)) return slrt_acquire_any(run, resource, amount, priority, preempt, where);
  slrt_grant_at_once(run, resource, amount, priority, where);
  return true;
}

static inline void slrt_acquire_later(slangsim_run *run, slrt_resource *resource, int32_t amount, double priority,
                                      bool preempt, uint32_t choice, slrt_where where) {
  slrt_waiter *request =
      slrt_enlist(run, &slrt_acquiring, &resource->component, &resource->requests, priority, choice, where);
  slrt_describe_request(run, request, amount, preempt ? SLRT_PREEMPTS : 0);
  slrt_change_queue(run, resource, 1);
}

/* Grants the requests that can now be met. Leaves settling to its caller. */
SLRT_ALWAYS_INLINE void slrt_serve_requests(slangsim_run *run, slrt_resource *resource) {
  for (slrt_waiter *request; (request = slrt_first_eligible(run, &resource->requests));) {
    if (SLRT_WITH(SLRT_ODD_HOLDS, request->request.manner)) {
      slrt_serve_any(run, resource);
      return;
    }
    if (!slrt_fits(resource, slrt_amount_of(request))) return;
    request->request.waited = run->now - request->request.waited;
    slrt_queue_remove_first(run, &resource->requests, &request->node);
    slrt_grant_request(run, resource, request);
    /* Whether more wait is hard to predict, and this is not. */
    if (!SLRT_USES(SLRT_ODD_HOLDS) && SLRT_LIKELY(!slrt_fits(resource, 1))) return;
  }
}

/* These bracket the block of an acquire that has just completed. */
static inline void slrt_enter_hold(slangsim_run *run) { run->current->holds->scoped = true; }

static inline void slrt_leave_hold(slangsim_run *run, slrt_where where) {
  slrt_hold *hold = slrt_innermost_block(run->current);
  if (SLRT_WITH(SLRT_RIVALS, !hold)) return; /* a cancelled process gave all back then */
  slrt_resource *resource = hold->resource;
  if (!SLRT_WITH(SLRT_ODD_HOLDS, hold->extra))
    slrt_drop_usual_hold(run, hold, slrt_site_of(where));
  else if (!slrt_drop_hold(run, hold, slrt_site_of(where)))
    return;
  if (resource->requests.first) {
    slrt_serve_requests(run, resource);
    slrt_settle(run);
  }
  if (SLRT_UNLIKELY(--resource->component.header.refs == 0)) slrt_destroy(run, &resource->component.header);
}

SLRT_END
