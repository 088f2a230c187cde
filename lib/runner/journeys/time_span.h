// The span of simulated time that traces, the log and the animation cover: --window.
#pragma once

#include "slangsim.h"

namespace slangsim::journeys {

/// Both ends are included.
struct TimeSpan {
  slangsim_ticks from = 0;
  slangsim_ticks to = SLANGSIM_FOREVER;

  bool contains(slangsim_ticks time) const { return from <= time && time <= to; }
};

} // namespace slangsim::journeys
