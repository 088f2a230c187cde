// Puts the parts of an experiment together, and tells them from parts of another.
#pragma once

#include "runner/results/results.h"

namespace slangsim::results {

/// How `other` differs from `ours` in its model, options, params or data, to follow "it"; nothing if it does not.
/// Shards and replications are not compared.
std::optional<std::string> findDifference(const Results &ours, const Results &other);

/// Every column that the experiment's replications read, once for each digest.
std::vector<DataColumn> allData(const Results &results);
/// "read other values from column 'x' of 'file'", to follow "it".
std::string otherValues(const DataColumn &data);

struct Part {
  std::string path;
  Results results;
};

/// Takes all the shards of an experiment, in any order, or the one file of an unsharded experiment.
/// Throws Failure if a shard is missing, repeated, unfinished or foreign.
Results merge(std::vector<Part> parts);

} // namespace slangsim::results
