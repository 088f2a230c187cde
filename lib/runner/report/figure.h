// Numbers as people read them.
#pragma once

#include "runner/results/estimate.h"

#include <string>

namespace slangsim::report {

/// Six significant digits, and whole numbers in full. NaN is "missing".
std::string valueText(double value);

/// An estimate in no more digits than it deserves: two of the half-width, and the mean to the same place.
struct Figure {
  std::string mean;
  /// Empty when there is no interval.
  std::string halfWidth;
};

Figure figureOf(const results::Estimate &estimate);
/// With a "+" before a positive mean.
Figure figureOfDifference(const results::Estimate &difference);

} // namespace slangsim::report
