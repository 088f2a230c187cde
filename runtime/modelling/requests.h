/* A resource's queue, and whom it serves next.
 *
 * A plain request is served from the head, by resource.c. Any other has a `manner`, and is served here. A joint request
 * has a part in the queue of each of its resources, and those behind pass it by until it can be met whole. */
#pragma once

#include "modelling/holds.h"
#include "modelling/resource_statistics.h"

SLRT_BEGIN

/* The bits of a request's `manner`. */
enum { SLRT_PREEMPTS = 1, SLRT_JOINT = 2, SLRT_OUTAGE = 4, SLRT_RESUMES = 8 };
/* Set in the `manner` of one that was granted, and not yet taken up, when the statistics restarted. */
enum { SLRT_UNCOUNTED = 16 };

static inline slrt_resource *slrt_resource_of(const slrt_waiter *request) {
  return (slrt_resource *)request->component;
}
static inline int32_t slrt_amount_of(const slrt_waiter *request) { return (int32_t)request->value; }

static inline bool slrt_fits(const slrt_resource *resource, int32_t amount) {
  return amount <= resource->room - resource->in_use;
}

static inline int64_t slrt_shortfall(const slrt_resource *resource, int32_t amount) {
  return (int64_t)amount + resource->in_use - resource->room;
}

/* Outages do not count. */
static inline void slrt_change_queue(slangsim_run *run, slrt_resource *resource, double change) {
  slrt_series_count(&resource->queue_series, run->now, resource->queue_series.value + change);
  slrt_touch(run, resource);
}

static inline void slrt_describe_request(const slangsim_run *run, slrt_waiter *request, int32_t amount,
                                         uint8_t manner) {
  request->value = (slrt_value)amount;
  request->request.waited = run->now;
  request->request.manner = manner;
}

/* Counts a grant from the queue in one resource's statistics, and takes it back. `waited` has become a length. */
static inline void slrt_count_grant(slangsim_run *run, slrt_resource *resource, slrt_waiter *request) {
  resource->granted++;
  slrt_count_wait(run, resource, request->request.waited, 1);
}
void slrt_uncount_grant(slangsim_run *run, slrt_resource *resource, const slrt_waiter *request);
/* For a request that has left its queue unserved. */
void slrt_withdraw_request(slangsim_run *run, slrt_waiter *request);

/* For a request of one resource, which has left its queue. */
SLRT_ALWAYS_INLINE void slrt_grant_request(slangsim_run *run, slrt_resource *resource, slrt_waiter *request) {
  slrt_count_grant(run, resource, request);
  slrt_add_hold(run, resource, request->process, slrt_amount_of(request), request->node.priority, request->site);
  slrt_grant_dequeued(run, request);
  slrt_change_queue(run, resource, -1);
}

/* The first request that holds up those behind it, or null. */
slrt_waiter *slrt_head_request(slangsim_run *run, slrt_resource *resource);
/* Whether a request that has yet to queue can have its units now, if need be by the evictions that this makes. */
bool slrt_claim_units(slangsim_run *run, slrt_resource *resource, int32_t amount, double priority, uint8_t manner,
                      slrt_where where);
/* The first request that can be granted, or null. It changes nothing. */
slrt_waiter *slrt_next_to_serve(slangsim_run *run, slrt_resource *resource);
SLRT_ASIDE void slrt_serve_any(slangsim_run *run, slrt_resource *resource);

SLRT_END
