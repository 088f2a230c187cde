// Gives the units of a resource numbers, which the runtime does not.
#pragma once

#include <cstdint>
#include <map>

namespace slangsim::journeys {

/// They count from 1, and the lowest free ones go first. Costs do not grow with the amounts.
class Units {
public:
  struct Range {
    int64_t first, count;
  };

  /// As many of `wanted` as lie together, and at least one.
  Range take(int64_t wanted);
  void giveBack(Range range);

private:
  /// The first of each free range, by the number after its last. No two touch.
  std::map<int64_t, int64_t> free_{{INT64_MAX, 1}};
};

} // namespace slangsim::journeys
