/* The calendar: what follows the steps of a schedule. That is a resource's capacity, or the conditions that read it.
 *
 * Steps are no timers, since they come before every process of their instant and do not by themselves keep a run going.
 * The scheduler stops short of the calendar's `next_step` as it does at its limit, so other models pay nothing.
 *
 * When nothing else is left to happen, the calendar rehearses the steps to come, with no effects, to see whether one
 * would serve anybody. The schedules are all back where they were after the least common multiple of their periods. */
#pragma once

#include "modelling/resource.h"
#include "modelling/schedule.h"

SLRT_BEGIN

typedef enum slrt_shift_end { SLRT_FINISH, SLRT_PAUSE, SLRT_RELIEVE } slrt_shift_end;

typedef struct slrt_follower {
  slrt_node node;
  slrt_schedule *schedule;
  slrt_resource *resource; /* which has a reference to the schedule; null for conditions */
  slrt_shift_end shift_end;
  slangsim_ticks next_step;
} slrt_follower;

slrt_follower *slrt_follow(slangsim_run *run, slrt_schedule *schedule);
/* Frees the follower, if there is one, and clears the pointer. */
void slrt_unfollow(slangsim_run *run, slrt_follower **follower);

slrt_resource *slrt_scheduled_resource(slangsim_run *run, slrt_schedule *capacity, const slrt_string *shift_end,
                                       slrt_string *name, slrt_where where);
/* The most units that a resource can come to have by itself, as outages end and shifts begin. */
int32_t slrt_greatest_capacity(const slangsim_run *run, const slrt_resource *resource);

/* See slrt_modelling_hooks. */
void slrt_take_steps(slangsim_run *run);
bool slrt_steps_could_serve(slangsim_run *run);

SLRT_END
