// Times as Perfetto keeps them.
//
// It counts nanoseconds in 64 bits. It reads a slice's start and length as microseconds in doubles, rounds each, and
// adds them, so a slice's end may move past that of the slice around it. Giving it only numbers that it reads exactly
// avoids this.
#pragma once

#include "slangsim.h"

namespace slangsim::trace {

/// The greatest number up to `nanoseconds` that is read exactly. That is any for 25 days, then the multiples of 125
/// (an eighth of a microsecond) for 100 days, and from there on twice as far apart for each doubling.
int64_t readExactly(int64_t nanoseconds);

/// One time unit is one second. A tick is 10 to the power `resolution` of them.
class ViewerClock {
public:
  explicit ViewerClock(int resolution);

  /// The latest that the viewer can show: at 292 years.
  slangsim_ticks lastTick() const { return lastTick_; }
  /// Never less for a later time, and read exactly. `ticks` is at most `lastTick`.
  int64_t nanoseconds(slangsim_ticks ticks) const { return readExactly(ticks / divisor_ * factor_); }

private:
  int64_t divisor_ = 1, factor_ = 1;
  slangsim_ticks lastTick_ = SLANGSIM_FOREVER;
};

} // namespace slangsim::trace
