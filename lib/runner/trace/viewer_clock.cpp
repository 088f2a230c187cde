#include "runner/trace/viewer_clock.h"

#include <algorithm>
#include <bit>

namespace slangsim::trace {

int64_t readExactly(int64_t nanoseconds) {
  // Below 2^51 two roundings move a number by less than a half. Above, none happens if it fits in 53 bits.
  constexpr int eighth = 125, freeBits = 44, keptBits = 46;
  const int bits = 64 - std::countl_zero(static_cast<uint64_t>(nanoseconds / eighth));
  if (bits <= freeBits) return nanoseconds;
  return nanoseconds - nanoseconds % (int64_t{eighth} << std::max(0, bits - keptBits));
}

ViewerClock::ViewerClock(int resolution) {
  constexpr int nanosecond = -9;
  for (; resolution < nanosecond; ++resolution) divisor_ *= 10;
  for (; resolution > nanosecond; --resolution) {
    lastTick_ /= 10;
    if (lastTick_ > 0) factor_ *= 10;
  }
}

} // namespace slangsim::trace
