// What a search for the best scenario asks of its experiment.
#pragma once

#include "runner/results/results.h"

#include <functional>

namespace slangsim::experiment {

/// A round of a search: the same replications of several scenarios.
struct Round {
  std::vector<size_t> scenarios;
  /// Those that a scenario already has are not run again.
  uint64_t from, end;
  /// What the search is doing, for the user.
  std::string stage;
  /// Whether a report draws these replications.
  bool drawn = false;
};

/// A search decides only between rounds, and only from their results. So it takes the same course on any cores, and
/// is resumed by starting it again with the replications that it already has.
struct Trials {
  /// Grows with each round.
  const results::Results &results;
  /// False if it was interrupted.
  std::function<bool(const Round &)> run;
};

/// The goal's metric, with the sign that makes more better. NaN if it is not finite, or the replication failed.
double meritOf(const results::Goal &goal, const results::Replication &replication);

} // namespace slangsim::experiment
