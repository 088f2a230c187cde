/* Joint requests: a unit of each of several resources, all at once. Each part is a waiter with a reference to its
 * resource, since the array may change. The parts share a `choice`, and stand together in their process's `waits`. */
#pragma once

#include "modelling/resource.h"

SLRT_BEGIN

bool slrt_acquire_all_now(slangsim_run *run, const slrt_array *resources, double priority, slrt_where where);
void slrt_acquire_all_later(slangsim_run *run, const slrt_array *resources, double priority, uint32_t choice,
                            slrt_where where);
/* These bracket its block. */
void slrt_enter_joint_hold(slangsim_run *run);
void slrt_leave_joint_hold(slangsim_run *run, slrt_where where);

/* Any other waiter is its own only part. */
static inline const slrt_waiter *slrt_first_part(const slrt_waiter *request) {
  const slrt_waiter *part = request->process->waits;
  while (part->choice != request->choice) part = part->sibling;
  return part;
}

static inline const slrt_waiter *slrt_next_part(const slrt_waiter *part) {
  return part->sibling && part->sibling->choice == part->choice ? part->sibling : NULL;
}

/* For one part, which has left its queue. */
void slrt_grant_joint(slangsim_run *run, slrt_waiter *request);

SLRT_END
