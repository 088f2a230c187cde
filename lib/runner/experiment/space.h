// Every setting of the params that a request names. There may be far too many to list.
#pragma once

#include "runner/experiment/request.h"

namespace slangsim::experiment {

/// A value of a sweep, a row of the file of scenarios, or one of each of these together.
struct Level {
  std::vector<execution::Assignment> params;
  std::string label;
};

struct Axis {
  std::vector<Level> levels;
  /// Whether levels that are near each other are alike, as numbers are.
  bool ordered = false;
};

/// A level on each axis.
using Point = std::vector<size_t>;

struct Space {
  std::vector<Axis> axes;
  std::optional<results::ScenarioFile> file;

  /// How many points it has.
  double size() const;
  /// Counts through the points with the first axis slowest.
  Point point(uint64_t ordinal) const;
  Level level(const Point &point) const;
};

/// Checks each value against its param. Throws Failure.
Space makeSpace(const slangsim_model *model, const Request &request);

} // namespace slangsim::experiment
