/* Schedules: values that step with time. A schedule never changes, and its value follows from the clock. */
#pragma once

#include "random/stream.h"
#include "scheduler/component.h"

SLRT_BEGIN

typedef struct slrt_step {
  slangsim_ticks start; /* within the period */
  double value;
  double area;    /* under the steps before it, in ticks */
  double highest; /* of its value and those after it */
} slrt_step;

typedef struct slrt_schedule {
  slrt_component component;
  slrt_step *steps; /* one more than `count`, which marks the end of the period */
  size_t count;
  slangsim_ticks period;          /* SLANGSIM_FOREVER if it does not repeat */
  double fraction;                /* a value that is not whole, or else 0 */
  struct slrt_follower *follower; /* while a condition may be watching it */
} slrt_schedule;

/* The arrays hold numbers of any type. */
slrt_schedule *slrt_schedule_every(slangsim_run *run, const slrt_array *values, double every, slrt_where where);
slrt_schedule *slrt_schedule_at(slangsim_run *run, const slrt_array *values, const slrt_array *at, double repeat,
                                slrt_where where);
slrt_schedule *slrt_schedule_of_zero(slangsim_run *run, slrt_where where);

double slrt_value_at(const slrt_schedule *schedule, slangsim_ticks time);
double slrt_highest_from(const slrt_schedule *schedule, slangsim_ticks time);
/* SLANGSIM_FOREVER if there is none. */
slangsim_ticks slrt_step_after(const slrt_schedule *schedule, slangsim_ticks time);

double slrt_schedule_amount(slangsim_run *run, slrt_schedule *schedule);
double slrt_next_arrival(slangsim_run *run, const slrt_schedule *rates, double per, slrt_stream *stream,
                         slrt_where where);

SLRT_END
