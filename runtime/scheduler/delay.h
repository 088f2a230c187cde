/* The length of a delay in ticks. */
#pragma once

#include "core/clock.h"

SLRT_BEGIN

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

void slrt_warn_of_vanished_delays(slangsim_run *run);

SLRT_END
