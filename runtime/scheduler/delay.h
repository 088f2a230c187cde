/* The length of a delay in ticks. */
#pragma once

#include "core/clock.h"

SLRT_BEGIN

/* A delay is 0, or ends before the clock does, or is endless: SLANGSIM_FOREVER. This is true of the second kind. */
static inline bool slrt_needs_timer(slangsim_ticks ticks) { return (slangsim_ticks)((uint64_t)ticks + 1) > 1; }

/* The rare delays: zero, too short for a tick, too long for the clock, infinite, negative or NaN. */
SLRT_RARE slangsim_ticks slrt_unusual_ticks(slangsim_run *run, double duration, slrt_where where);

/* Counts a delay, and converts it unless it is one of the rare ones. */
static inline bool slrt_usual_float_ticks(slangsim_run *run, double duration, slangsim_ticks *ticks) {
  const double rounded = duration * run->tick_scale + 0.5;
  run->delay_count++;
  if (SLRT_UNLIKELY(!(rounded >= 1 && rounded < 0x1p63))) return false;
  *ticks = (slangsim_ticks)rounded;
  return SLRT_LIKELY(*ticks < SLANGSIM_FOREVER - run->now);
}

static inline slangsim_ticks slrt_float_ticks(slangsim_run *run, double duration, slrt_where where) {
  slangsim_ticks ticks;
  return slrt_usual_float_ticks(run, duration, &ticks) ? ticks : slrt_unusual_ticks(run, duration, where);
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

/* Zero for a time that has passed. */
slangsim_ticks slrt_ticks_until(slangsim_run *run, double time, slrt_where where);

void slrt_warn_of_vanished_delays(slangsim_run *run);

SLRT_END
