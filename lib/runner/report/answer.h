// What a search found, for the table and the page alike.
#pragma once

#include "runner/results/summary.h"

namespace slangsim::report {

struct Answer {
  /// The best scenario's label, or why there is none.
  std::string headline;
  /// How far it can be trusted, and what it took.
  std::vector<std::string> sentences;
  /// The best and its nearest rivals, under a row of headings. The first and last cells are words.
  std::vector<std::vector<std::string>> rivals;
};

/// The design must have a goal.
Answer answerOf(const results::Results &results, const results::Summary &summary);

/// What the figures in `rivals` are.
constexpr const char *rivalsNote =
    "These figures include the replications that made the choice, which flatter the best. "
    "Differences are paired by replication.";

} // namespace slangsim::report
