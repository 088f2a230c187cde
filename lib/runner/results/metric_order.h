// One list of metrics for replications whose own lists may differ.
#pragma once

#include "runner/results/results.h"

namespace slangsim::results {

struct MetricOrder {
  /// The model's results, then the rest, each in order of first appearance; but a tally's keys stand together, in their
  /// own order.
  std::vector<std::string> names;
  size_t resultCount = 0;
};

MetricOrder orderMetrics(const Results &results);

} // namespace slangsim::results
