/* The clock: ticks, time units and their text. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

static inline double slrt_to_time(const slangsim_run *run, slangsim_ticks ticks) {
  return (double)ticks * run->float_units_per_tick / run->float_ticks_per_unit;
}

static inline double slrt_now(const slangsim_run *run) { return slrt_to_time(run, run->now); }

/* The rare delays: zero, too short for a tick, too long for the clock, negative or NaN. */
SLRT_RARE slangsim_ticks slrt_unusual_ticks(slangsim_run *run, double duration, slrt_where where);

/* A delay in ticks, checked so that it ends before the clock does. */
static inline slangsim_ticks slrt_float_ticks(slangsim_run *run, double duration, slrt_where where) {
  const double ticks = duration * run->tick_scale + 0.5;
  run->delay_count++;
  if (SLRT_LIKELY(ticks >= 1 && ticks < 0x1p63 && (slangsim_ticks)ticks < SLANGSIM_FOREVER - run->now))
    return (slangsim_ticks)ticks;
  return slrt_unusual_ticks(run, duration, where);
}

static inline slangsim_ticks slrt_whole_ticks(slangsim_run *run, int64_t duration, slrt_where where) {
  slangsim_ticks ticks;
  run->delay_count++;
  if (SLRT_LIKELY(duration >= 0 && run->units_per_tick == 1 &&
                  !__builtin_mul_overflow(duration, run->ticks_per_unit, &ticks) &&
                  ticks < SLANGSIM_FOREVER - run->now))
    return ticks;
  return slrt_unusual_ticks(run, (double)duration, where);
}

void slrt_print_time(slangsim_run *run);
void slrt_warn_of_vanished_delays(slangsim_run *run);

SLRT_END
