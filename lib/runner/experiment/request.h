// What the user asks of an experiment. A single run is the smallest.
#pragma once

#include "runner/execution/run.h"
#include "runner/report/outputs.h"
#include "runner/results/results.h"

namespace slangsim::experiment {

struct Request {
  execution::RunSettings settings;
  /// --replication, for a single run.
  uint64_t firstReplication = 0;
  std::optional<uint64_t> replications;
  /// Each value is a list or a range, as written.
  std::vector<execution::Assignment> sweeps;
  std::optional<std::string> scenarioFile;
  std::vector<results::Precision> precisions;
  std::optional<results::Goal> goal;
  /// Set for --warmup auto. `chooseWarmup` fills it in.
  std::optional<results::Pilot> pilot;
  std::optional<results::Shard> shard;
  bool resume = false;
  bool showOutput = false;
  bool forcesProgress = false;
  /// Failed replications leave the exit status at 0.
  bool allowFailures = false;
  /// How many replications run at once; 0 for as many as fit the cores.
  size_t jobs = 0;
  /// Cores inside each run.
  size_t threads = 1;
  /// The patterns of --metrics.
  std::vector<std::string> metrics;
  report::Outputs outputs;
  /// The name that starts our own messages.
  std::string program;
  /// What the user would type to run this model again, before any run options.
  std::string modelCommand;
};

} // namespace slangsim::experiment
