// Finds the best scenario: explores if it must, selects, and measures the winner afresh.
//
// Each of the three has replications of its own. Those that led to a scenario would flatter it in what comes after.
#pragma once

#include "runner/experiment/plan.h"
#include "runner/experiment/selection.h"

namespace slangsim::experiment {

/// Nothing if it was interrupted. Throws Failure if the goal names a metric that the model does not have.
std::optional<Selected> findBest(Plan &plan, const Trials &trials);

} // namespace slangsim::experiment
