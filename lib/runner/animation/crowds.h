// Keeps a recording small however many customers are still there at its end.
#pragma once

#include "runner/journeys/stay.h"

#include <vector>

namespace slangsim::animation {

/// Customers who leave no place in the recording, and are too far back to be drawn, lose their names. Like stays of
/// theirs that begin together, or before `from`, become one. `stays` are in order of beginning, and remain so.
void gatherCrowds(std::vector<journeys::Stay> &stays, slangsim_ticks from);

} // namespace slangsim::animation
