// What metrics measure, and which of them a reader wants first.
#pragma once

#include "runner/results/summary.h"

namespace slangsim::report {

/// Of a metric such as "nurse.queue_mean".
struct MetricMeaning {
  std::string_view words;
  bool headline = false;
  /// Whether it adds up over time.
  bool isTotal = false;
};
MetricMeaning meaningOf(std::string_view metric);
/// In plain words; empty for a result, whose name says it.
std::string_view wordsFor(const results::Summary &summary, size_t metric);

/// Whether the tally only ever recorded 1, so that its count is all that it says.
bool isCounter(const results::Summary &summary, const std::string &tally);
/// Whether the metric has a story to tell. Those of --metrics and the model's results always do.
bool isHeadline(const results::Summary &summary, size_t metric);

} // namespace slangsim::report
