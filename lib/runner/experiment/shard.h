// Which part of an experiment this process runs.
#pragma once

#include "runner/results/results.h"

#include <functional>

namespace slangsim::experiment {

/// As getenv.
using Environment = std::function<const char *(const char *name)>;

/// Reads "K/N", or for "auto" what Slurm or an MPI launcher put in the environment. Throws Failure.
results::Shard findShard(const std::string &text, const Environment &environment);

} // namespace slangsim::experiment
