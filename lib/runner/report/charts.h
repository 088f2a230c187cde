// Describes each chart as JSON, which assets/charts.js draws.
#pragma once

#include "runner/report/profiles.h"
#include "runner/results/summary.h"

namespace slangsim::report {

/// Lays scenarios out with the longest sweep along the axis, and a line for each combination of the others.
class SweepCharts {
public:
  /// The experiment must have a sweep. The rows of a file of scenarios make lines.
  SweepCharts(const results::Results &results, const results::Summary &summary);

  /// The param along the axis.
  const std::string &axis() const { return places_.front().name; }
  std::string chart(size_t metric) const;
  /// Whether there were more than `mostLines` combinations.
  bool dropsLines() const { return dropsLines_; }

private:
  struct Line {
    std::string label;
    std::vector<size_t> scenarios;
  };

  const results::Summary &summary_;
  /// Each scenario's value of that param.
  std::vector<results::Param> places_;
  std::vector<Line> lines_;
  bool dropsLines_ = false;
};

/// One statistic for each key of a tally, or for each thing in a collection.
struct Breakdown {
  /// "stay[*].mean".
  std::string name;
  /// Each key, and its metric.
  std::vector<std::pair<std::string, size_t>> parts;
};

/// Those to which any of `metrics` belongs.
std::vector<Breakdown> findBreakdowns(const results::Summary &summary, const std::vector<size_t> &metrics);
std::string breakdownChart(const results::Results &results, const results::Summary &summary,
                           const Breakdown &breakdown);

/// `kind` is "histogram", "series" or "periods".
std::string profileChart(const results::Results &results, const Profile &profile, const char *kind);

} // namespace slangsim::report
