// Numbers as people read them.
#pragma once

#include "runner/results/summary.h"

#include <string>

namespace slangsim::report {

/// Six significant digits, and whole numbers in full. NaN is "missing".
std::string valueText(double value);

/// An estimate in no more digits than it deserves: two of the half-width, and the mean to the same place.
struct Figure {
  std::string mean;
  /// Empty when there is no interval.
  std::string halfWidth;
  /// Whether `halfWidth` is the rounding of a quantile, which is wider than its interval.
  bool isRounding = false;
  /// Whether all of several replications gave the same value.
  bool isConstant = false;
  bool excludesZero = false;

  std::string text() const { return halfWidth.empty() ? mean : mean + " ± " + halfWidth; }
};

/// How far a metric of about this value may have been rounded in each replication.
double roundingOf(std::string_view metric, double value);

Figure figureOf(const results::Estimate &estimate);
/// With a "+" before a positive mean.
Figure figureOfDifference(const results::Estimate &difference);
/// These allow for the metric's rounding. The difference is from the first scenario.
Figure figureOf(const results::Summary &summary, size_t scenario, size_t metric);
Figure figureOfDifference(const results::Summary &summary, size_t scenario, size_t metric);

} // namespace slangsim::report
