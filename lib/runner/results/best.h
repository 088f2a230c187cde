// The answer of a search.
#pragma once

#include "runner/results/results.h"

namespace slangsim::results {

/// Nothing if there was no search, or it was interrupted, or no scenario met its constraints.
std::optional<size_t> bestScenario(const Results &results);

/// The best scenario as an experiment of its own, with only the replications that had no part in choosing it.
/// The others flatter it, since it won partly by luck.
Results freshResults(const Results &results, size_t best);

} // namespace slangsim::results
