// The replications' histograms and series, pooled for each scenario.
#pragma once

#include "runner/results/summary.h"

namespace slangsim::report {

/// More lines than this cannot be told apart.
constexpr size_t mostLines = 12;

/// Whether the scenario is among those, spread evenly over all, that get a line.
bool isDrawn(size_t scenario, size_t scenarioCount);

constexpr const char *byTime = "by time";

/// Values over equal steps along an axis, for each scenario that has any.
struct Profile {
  std::string name;
  /// In words: as in results::Series, or what a metric measures. For a histogram, `byTime` or nothing.
  std::string quantity;
  double start = 0, step = 1;
  struct Line {
    size_t scenario;
    std::vector<double> values;
    /// Of their intervals, if they have any.
    std::vector<double> halfWidths;
  };
  std::vector<Line> lines;
};

/// Percentages of each tally's observations, or of a gauge's time. Far tails are left off, so that they do not squeeze
/// the rest.
std::vector<Profile> poolHistograms(const results::Results &results);
/// Means over the replications that lasted through each period.
std::vector<Profile> poolSeries(const results::Results &results);
/// Each metric by period, where a total is scaled to one whole period.
std::vector<Profile> poolPeriods(const results::Results &results, const results::Summary &summary,
                                 const std::vector<size_t> &metrics);

} // namespace slangsim::report
