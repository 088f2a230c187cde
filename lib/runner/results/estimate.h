// Means across replications, with 95% Student-t intervals.
#pragma once

#include "runner/results/results.h"

#include <cmath>
#include <cstdint>

namespace slangsim::results {

constexpr uint64_t fewestTrusted = 50;

/// What Student's t exceeds with probability `tail`.
double studentQuantile(uint64_t degreesOfFreedom, double tail);

struct Estimate {
  /// How many replications had a value.
  uint64_t n = 0;
  /// NaN with no values.
  double mean = NAN;
  /// NaN with fewer than two.
  double halfWidth = NAN;
  /// Of the values. NaN if they never varied.
  double skewness = NAN;

  /// How many values so skewed it takes for their mean to be near enough normal (Cochran's rule).
  double valuesForSkewness() const { return 25 * skewness * skewness; }
  /// Whether a stopping rule may believe the interval. Otherwise it is too often narrow by luck.
  bool isTrusted() const { return n >= fewestTrusted && static_cast<double>(n) > valuesForSkewness(); }
  bool excludesZero() const { return std::abs(mean) > halfWidth; }
  /// A mean of zero never meets a relative rule: it may only be that a rare event is yet to happen.
  bool meets(const Precision &rule) const;
};

/// Welford's running mean, variance and skewness. The last bits depend on the order of the values, so add them by
/// index.
class Accumulator {
public:
  /// Skips NaN.
  void add(double value);
  uint64_t count() const { return count_; }
  Estimate estimate() const;
  /// With an interval of `quantile` standard errors.
  Estimate estimateWith(double quantile) const;
  /// Whether the estimate is trusted and meets the rule. Quick while the answer is a clear no.
  bool meets(const Precision &rule) const;

private:
  void makeRoomFor(double value);

  uint64_t count_ = 0;
  /// Of the values times `scale_`, a power of two that keeps their cubes within a float's range and changes no digit.
  double mean_ = 0, squares_ = 0, cubes_ = 0, scale_ = 0x1p1023;
  /// The sum of the infinite values.
  double infinite_ = 0;
};

} // namespace slangsim::results
