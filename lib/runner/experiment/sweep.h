// The values that a --sweep stands for.
#pragma once

#include "runner/execution/run.h"

namespace slangsim::experiment {

/// Expands "a,b,c", or for a `numeric` param "from:to:step" and "from:to". A range is worked in decimals, so
/// 0.1:0.3:0.1 gives exactly 0.1, 0.2 and 0.3. Throws Failure.
std::vector<std::string> sweepValues(const execution::Assignment &sweep, bool numeric);

} // namespace slangsim::experiment
