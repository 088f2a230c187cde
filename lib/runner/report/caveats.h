// Where an interval says less than it seems to.
#pragma once

#include "runner/results/summary.h"

namespace slangsim::report {

/// A sentence each: on the warm-up, the stopping rules, the search, and means that depend on how they are taken.
std::vector<std::string> findCaveats(const results::Results &results, const results::Summary &summary);

} // namespace slangsim::report
