#include "runner/report/meaning.h"

#include <algorithm>
#include <set>

namespace slangsim::report {

using namespace results;

MetricMeaning meaningOf(std::string_view metric) {
  static constexpr std::pair<std::string_view, MetricMeaning> meanings[] = {
      {".count", {"observations", false, true}},
      {".mean", {"average", true}},
      {".stddev", {"standard deviation"}},
      {".min", {"lowest"}},
      {".max", {"highest"}},
      {".p50", {"median"}},
      {".p95", {"95th percentile", true}},
      {".p99", {"99th percentile"}},
      {".utilization", {"share of capacity in use", true}},
      {".queue_mean", {"average queue length", true}},
      {".queue_max", {"longest queue"}},
      {".wait_mean", {"average wait", true}},
      {".wait_p95", {"95th percentile of waits", true}},
      {".waiting_age", {"average wait so far of those still waiting"}},
      {".overtime", {"use beyond capacity", true, true}},
      {".granted", {"requests served", false, true}},
      {".abandoned", {"requests given up", true, true}},
      {".still_waiting", {"still waiting at the end"}},
      {".length_mean", {"average length", true}},
      {".length_max", {"greatest length"}},
  };
  for (const auto &[ending, meaning] : meanings)
    if (metric.ends_with(ending)) return meaning;
  return {};
}

std::string_view wordsFor(const Summary &summary, size_t metric) {
  return summary.isResult(metric) ? "" : meaningOf(summary.metrics()[metric]).words;
}

/// The tally's `min` and `max` in each scenario. Empty if it is no tally.
static std::set<double> extremesOf(const Summary &summary, const std::string &tally) {
  std::set<double> values;
  if (!summary.find(tally + ".count")) return values;
  for (size_t scenario = 0; scenario < summary.scenarios().size(); ++scenario)
    for (const char *extreme : {".min", ".max"})
      if (const Estimate estimate = summary.estimate(scenario, tally + extreme); estimate.n > 0)
        values.insert(estimate.mean);
  return values;
}

bool isCounter(const Summary &summary, const std::string &tally) { return extremesOf(summary, tally) == std::set{1.0}; }

bool isHeadline(const Summary &summary, size_t metric) {
  if (summary.showsChosen() || summary.isResult(metric)) return true;
  const std::string &name = summary.metrics()[metric];
  auto isBlank = [&](const ScenarioSummary &scenario) {
    return scenario.estimates[metric].mean == 0 || scenario.estimates[metric].n == 0;
  };
  if (std::ranges::all_of(summary.scenarios(), isBlank)) return false;
  const std::set<double> extremes = extremesOf(summary, name.substr(0, name.rfind('.')));
  if (extremes == std::set{1.0}) return name.ends_with(".count");
  // A tally of yes and no gives a share, and its quantiles add nothing.
  if (!extremes.empty() && *extremes.begin() == 0 && *extremes.rbegin() == 1) return name.ends_with(".mean");
  return meaningOf(name).headline;
}

} // namespace slangsim::report
