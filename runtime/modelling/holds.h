/* Making, finding and ending holds, for resources.
 *
 * Most holds are made and ended as the newest of their process, and are only ever in two plain lists. Two indexes serve
 * where there are many. A resource ranks its holders by priority, for eviction. A process files its holds by resource,
 * for `release`. Each index is brought up to date only when it is asked, so what it lacks is always the newest of the
 * plain list. */
#pragma once

#include "modelling/resource.h"
#include "scheduler/interrupt.h"
#include "scheduler/watch.h"

SLRT_BEGIN

/* Up to this many holds, walking a plain list is quicker than keeping an index. */
enum { SLRT_FEW_HOLDS = 8 };

/* What few holds need. */
typedef struct slrt_hold_extra {
  slrt_node ranked, filed; /* in its resource's `ranked_holders`, and in its process's `filed_holds` */
  bool is_ranked, is_filed;
  bool is_relieved;  /* its units are overtime, and take no room from the present shift */
  int32_t units_out; /* of an outage */
  slrt_hold *hold;
  /* Of an evicted hold. One with no block absorbs earlier ones on its resource, so that they do not pile up. */
  slrt_interruption *preemption;  /* until that is delivered */
  int64_t lost_units, lost_holds; /* that may yet be released */
} slrt_hold_extra;

/* Makes one if need be. */
slrt_hold_extra *slrt_hold_extra_of(slangsim_run *run, slrt_hold *hold);

static inline bool slrt_is_relieved(const slrt_hold *hold) { return hold->extra && hold->extra->is_relieved; }

/* Null if it is in none. */
static inline slrt_hold *slrt_innermost_block(const slrt_process *process) {
  slrt_hold *hold = process->holds;
  while (SLRT_WITH(SLRT_ODD_HOLDS, hold && !hold->scoped)) hold = hold->older;
  return hold;
}

/* The next hold of the same joint request, or null. It is good until they are first released without a block. */
static inline slrt_hold *slrt_joined_hold(const slrt_hold *hold) {
  return hold->role == SLRT_JOINED_HOLD ? hold->older : NULL;
}

SLRT_RARE void slrt_note_overtime(slangsim_run *run, slrt_resource *resource);
SLRT_RARE void slrt_observe_grant(slangsim_run *run, const slrt_hold *hold);

static inline void slrt_change_use(slangsim_run *run, slrt_resource *resource, int32_t change) {
  resource->in_use += change;
  slrt_series_count(&resource->use_series, run->now, resource->in_use);
  slrt_touch(run, resource);
}

/* Holders come and go in no order, so a branch in these two would be mispredicted. */
static inline void slrt_link_to_resource(slrt_hold *hold, slrt_hold **list) {
  slrt_hold *next = hold->next = *list;
  (next ? next : hold)->place_in_resource = &hold->next;
  hold->place_in_resource = list;
  *list = hold;
}

static inline void slrt_unlink_from_resource(slrt_hold *hold) {
  slrt_hold *next = hold->next, **place = hold->place_in_resource;
  SLRT_ASSERT(*place == hold);
  (next ? next : hold)->place_in_resource = place;
  *place = next;
}

static inline void slrt_link_to_process(slrt_hold *hold, slrt_process *process) {
  slrt_hold *older = hold->older = process->holds;
  if (SLRT_UNLIKELY(older)) older->place_in_process = &hold->older;
  hold->process = process;
  hold->place_in_process = &process->holds;
  process->holds = hold;
}

static inline void slrt_unlink_from_process(const slrt_hold *hold) {
  slrt_hold *older = hold->older, **place = hold->place_in_process;
  SLRT_ASSERT(*place == hold);
  if (SLRT_UNLIKELY(older)) older->place_in_process = place;
  *place = older;
}

SLRT_ALWAYS_INLINE void slrt_add_hold(slangsim_run *run, slrt_resource *resource, slrt_process *process, int32_t amount,
                                      double priority, uint32_t site) {
  SLRT_ASSERT(amount <= resource->room - resource->in_use && slrt_alive(process));
  slrt_hold *hold = (slrt_hold *)slrt_allocate(run, sizeof *hold);
  slrt_link_to_process(hold, process);
  slrt_link_to_resource(hold, &resource->holders);
  hold->resource = resource;
  hold->extra = NULL;
  hold->priority = priority;
  hold->amount = amount;
  hold->site = site;
  hold->scoped = false;
  hold->role = SLRT_PLAIN_HOLD;
  resource->component.header.refs++;
  slrt_change_use(run, resource, amount);
  if (slrt_is_observed(run)) slrt_observe_grant(run, hold);
}

/* Frees units of a hold, whose own amount is for the caller to change. */
SLRT_ALWAYS_INLINE void slrt_free_units(slangsim_run *run, const slrt_hold *hold, int32_t amount, uint32_t site) {
  slrt_resource *resource = hold->resource;
  SLRT_ASSERT(amount > 0 && amount <= hold->amount && hold->amount <= resource->in_use);
  const bool was_overtime = resource->in_use > resource->room;
  slrt_change_use(run, resource, -amount);
  if (SLRT_WITH(SLRT_ODD_HOLDS, was_overtime)) slrt_note_overtime(run, resource);
  if (slrt_is_observed(run))
    slrt_observe_component(run, SLANGSIM_RELEASE, hold->process, &resource->component, amount, site);
}

/* Ends a live hold that has no `extra`. The caller gets its reference to the resource, and serves that. */
SLRT_ALWAYS_INLINE void slrt_drop_usual_hold(slangsim_run *run, slrt_hold *hold, uint32_t site) {
  slrt_unlink_from_process(hold);
  slrt_unlink_from_resource(hold);
  slrt_free_units(run, hold, hold->amount, site);
  slrt_free(run, hold, sizeof *hold);
}

/* The same for any hold. Gives the resource, with a reference, or null if that is gone. */
SLRT_ASIDE slrt_resource *slrt_drop_hold(slangsim_run *run, slrt_hold *hold, uint32_t site);
/* Ends any hold, and gives back what is left of it. Leaves settling to its caller. */
void slrt_end_hold(slangsim_run *run, slrt_hold *hold, uint32_t site);

/* Frees its units, and interrupts its process or pauses its job. Leaves settling to its caller. */
void slrt_evict_hold(slangsim_run *run, slrt_hold *hold, uint32_t site);
/* Gives an evicted hold its units back. */
void slrt_revive_hold(slangsim_run *run, slrt_hold *hold, int32_t amount, double priority);
/* Gives the process the hold of an outage. */
void slrt_take_units_out(slangsim_run *run, slrt_resource *resource, slrt_process *process, int32_t amount,
                         uint32_t site);
/* Makes overtime of all that is held. The caller updates the capacity. */
void slrt_relieve_holders(slangsim_run *run, slrt_resource *resource);

/* For a resource that is about to be freed. */
void slrt_forget_spent_holds(slangsim_run *run, slrt_resource *resource);

SLRT_END
