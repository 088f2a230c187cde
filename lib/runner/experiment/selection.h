// Selects the best of a list of scenarios by Kim and Nelson's fully sequential procedure.
//
// All contenders run the same replications. After a first stage, the variance of each pair's differences gives the pair
// a triangle: how far apart their sums may be, which narrows to nothing as replications are added. One that falls out
// of it below the other is beaten. Looking only after each round, and not each replication, keeps the guarantee.
// A triangle is slow to put out one that is far behind but erratic, such as an overloaded queue. So a tenth of the risk
// goes to a t-test in each round, which does that at once.
//
// A constraint is decided by an interval that is wide enough for all the contenders and all the rounds. Only a
// contender that is known to meet the constraints can put another out.
#pragma once

#include "runner/experiment/trials.h"

namespace slangsim::experiment {

struct Selected {
  /// One for each scenario.
  std::vector<results::Verdict> verdicts;
  /// The first replication that was not used.
  uint64_t end;
};

/// Selects among all the scenarios of `trials`, by replications from `first` on. Nothing if it was interrupted.
std::optional<Selected> selectBest(const Trials &trials, uint64_t first);

} // namespace slangsim::experiment
