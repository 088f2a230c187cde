// The replications' histograms and series, pooled for each scenario.
#pragma once

#include "runner/results/results.h"

namespace slangsim::report {

/// Values over equal steps along an axis, for each scenario that has any.
struct Profile {
  std::string name;
  /// As in results::Series; empty for a histogram.
  std::string quantity;
  double start = 0, step = 1;
  struct Line {
    size_t scenario;
    std::vector<double> values;
  };
  std::vector<Line> lines;
};

/// Percentages of each tally's observations. Far tails are left off, so that they do not squeeze the rest.
std::vector<Profile> poolHistograms(const results::Results &results);
/// Means over the replications that lasted through each period.
std::vector<Profile> poolSeries(const results::Results &results);

} // namespace slangsim::report
