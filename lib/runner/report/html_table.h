// The report's summary table.
#pragma once

#include "runner/results/summary.h"

namespace slangsim::report {

/// What a metric such as "nurse.queue_mean" measures, in plain words, and whether it belongs in the first view.
struct MetricMeaning {
  std::string_view words;
  bool headline = false;
};
MetricMeaning meaningOf(std::string_view metric);

/// `metrics` are places in the summary's. A few scenarios stand side by side; many get a row each.
std::string htmlTable(const results::Results &results, const results::Summary &summary,
                      const std::vector<size_t> &metrics);

} // namespace slangsim::report
