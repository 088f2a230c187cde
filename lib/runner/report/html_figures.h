// The sections of the report that hold an experiment's figures, as tables and charts.
#pragma once

#include "runner/results/summary.h"

namespace slangsim::report {

struct Figures {
  /// The model's own results, which lead the page, and the rest.
  std::string results, others;
  /// The JSON that describes their charts.
  std::string charts;
};

Figures htmlFigures(const results::Results &results, const results::Summary &summary);

} // namespace slangsim::report
