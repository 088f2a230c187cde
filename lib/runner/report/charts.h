// Describes each chart as JSON, which assets/charts.js draws.
#pragma once

#include "runner/report/profiles.h"
#include "runner/results/summary.h"

namespace slangsim::report {

/// More lines than this cannot be told apart.
constexpr size_t mostLines = 12;

/// Lays scenarios out with the longest sweep along the axis, and a line for each combination of the others.
class SweepCharts {
public:
  /// The experiment must have a sweep.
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

std::string profileChart(const results::Results &results, const Profile &profile);

} // namespace slangsim::report
