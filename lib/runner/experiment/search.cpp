#include "runner/experiment/search.h"

#include "runner/experiment/exploration.h"
#include "runner/experiment/ledger.h"
#include "runner/results/summary.h"

#include <algorithm>
#include <utility>

namespace slangsim::experiment {

using namespace results;

namespace {

void checkMetrics(const Results &results) {
  const Goal &goal = *results.design.goal;
  const Summary summary(results);
  // If all failed, their errors say more.
  if (std::ranges::none_of(summary.scenarios(), &ScenarioSummary::succeeded)) return;
  if (!summary.find(goal.metric))
    failNoMetric(goal.maximize ? "--maximize" : "--minimize", goal.metric, summary.metrics());
  for (const Constraint &constraint : goal.constraints)
    if (!summary.find(constraint.metric)) failNoMetric("--subject-to", constraint.metric, summary.metrics());
}

} // namespace

std::optional<Selected> findBest(Plan &plan, const Trials &trials) {
  bool checked = false;
  const Trials checking{trials.results, [&](const Round &round) {
                          if (!trials.run(round)) return false;
                          if (!std::exchange(checked, true)) checkMetrics(trials.results);
                          return true;
                        }};
  const std::optional<uint64_t> first = trials.results.search.amongAll ? 0 : explore(plan, checking);
  std::optional<Selected> selected = first ? selectBest(checking, *first) : std::nullopt;
  if (!selected) return std::nullopt;
  const size_t best = std::ranges::find(selected->verdicts, Verdict::Best) - selected->verdicts.begin();
  if (best == selected->verdicts.size()) return selected;
  const uint64_t fresh = std::max(fewestTrusted, selected->end - *first);
  return trials.run({{best}, selected->end, selected->end + fresh, "measuring the best", true}) ? selected
                                                                                                : std::nullopt;
}

} // namespace slangsim::experiment
