#include "runner/journeys/units.h"

#include <algorithm>

namespace slangsim::journeys {

Units::Range Units::take(int64_t wanted) {
  auto &[end, first] = *free_.begin();
  const Range taken{first, std::min(wanted, end - first)};
  first += taken.count;
  if (first == end) free_.erase(free_.begin());
  return taken;
}

void Units::giveBack(Range range) {
  const int64_t end = range.first + range.count;
  if (const auto below = free_.extract(range.first)) range.first = below.mapped();
  const auto above = free_.upper_bound(end);
  (above->second == end ? above->second : free_[end]) = range.first;
}

} // namespace slangsim::journeys
