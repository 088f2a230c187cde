#include "runner/results/best.h"

namespace slangsim::results {

std::optional<size_t> bestScenario(const Results &results) {
  for (size_t scenario = 0; scenario < results.scenarios.size(); ++scenario)
    if (results.scenarios[scenario].verdict == Verdict::Best) return scenario;
  return std::nullopt;
}

Results freshResults(const Results &results, size_t best) {
  Results fresh{.design = results.design, .complete = true, .scenarios = {results.scenarios[best]}};
  fresh.design.goal.reset();
  std::erase_if(fresh.scenarios.front().replications,
                [&](const Replication &replication) { return replication.index < results.search.firstFresh; });
  return fresh;
}

} // namespace slangsim::results
