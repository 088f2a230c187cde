// The report: one HTML file that needs no network.
#pragma once

#include "runner/results/summary.h"

namespace slangsim::report {

std::string toHtml(const results::Results &results, const results::Summary &summary);

} // namespace slangsim::report
