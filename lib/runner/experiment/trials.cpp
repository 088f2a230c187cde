#include "runner/experiment/trials.h"

#include "runner/results/summary.h"

namespace slangsim::experiment {

double meritOf(const results::Goal &goal, const results::Replication &replication) {
  const double value = results::valueOf(replication, goal.metric);
  return !std::isfinite(value) ? NAN : goal.maximize ? value : -value;
}

} // namespace slangsim::experiment
