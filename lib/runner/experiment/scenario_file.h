// Reads the file of --scenarios.
#pragma once

#include "runner/experiment/space.h"

namespace slangsim::experiment {

struct ScenarioRows {
  /// Those that the file has columns for.
  std::vector<std::string> params;
  /// At least one. Either all have labels, or none.
  std::vector<Level> levels;
};

/// Tries each value on `trial`. An empty cell leaves its param at the default, unless that is a string. Throws Failure.
ScenarioRows readScenarioFile(const std::string &path, const slangsim_model *model, execution::Run &trial);

} // namespace slangsim::experiment
