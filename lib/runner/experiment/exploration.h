// Looks for good scenarios in a space that is too large to list.
//
// It is a pattern search from the plan's random sample. The few leaders' neighbours are visited: a stride along one
// axis, or else along two, which can keep a sum that the model requires. When no neighbour is new, the stride halves.
// At the last, if chance could still have misplaced the leaders, it goes on with twice the replications.
#pragma once

#include "runner/experiment/plan.h"
#include "runner/experiment/trials.h"

namespace slangsim::experiment {

/// Adds the scenarios that it visits to the plan. Gives the first replication that it did not use, or nothing if it
/// was interrupted.
std::optional<uint64_t> explore(Plan &plan, const Trials &trials);

} // namespace slangsim::experiment
