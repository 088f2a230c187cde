// The span of simulated time that traces and the log cover: --window.
#pragma once

#include "slangsim.h"

namespace slangsim::trace {

/// Both ends are included.
struct TimeSpan {
  slangsim_ticks from = 0;
  slangsim_ticks to = SLANGSIM_FOREVER;

  bool contains(slangsim_ticks time) const { return from <= time && time <= to; }
};

} // namespace slangsim::trace
