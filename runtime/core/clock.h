/* The clock: ticks, time units and their text. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

static inline double slrt_to_time(const slangsim_run *run, slangsim_ticks ticks) {
  return (double)ticks * run->float_units_per_tick / run->float_ticks_per_unit;
}

static inline double slrt_now(const slangsim_run *run) { return slrt_to_time(run, run->now); }

SLRT_END
