// Where an interval says less than it seems to.
#pragma once

#include "runner/results/summary.h"

namespace slangsim::report {

/// A sentence for each stopping rule that was not met, and for each mean that depends on how it is taken.
std::vector<std::string> findCaveats(const results::Results &results, const results::Summary &summary);

} // namespace slangsim::report
