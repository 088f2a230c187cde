// Results as text for a terminal.
#pragma once

#include "runner/results/summary.h"

namespace slangsim::report {

/// The metrics of one run, a line each.
std::string statisticsTable(const results::Summary &summary);

/// Each metric's mean and interval in each scenario, and its paired difference from the first; or a search's answer.
std::string experimentTable(const results::Results &results, const results::Summary &summary);

/// "5 scenarios of 200 replications", counting those that did not fail.
std::string extentText(const results::Results &results, const results::Summary &summary);

} // namespace slangsim::report
