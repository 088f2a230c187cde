// The run options, read from a command line.
#pragma once

#include "experiment/request.h"
#include "insight/session.h"
#include "runner/runner.h"

namespace slangsim::runner {

struct Options {
  /// Empty in an executable, and when slang-run needs no model for its answer.
  std::string modelPath;
  /// What --help or --version prints in place of a run; otherwise empty.
  std::string answer;
  /// Whether the model's params follow the answer.
  bool listParams = false;

  experiment::Request request;
  /// Otherwise it is a single run.
  bool isExperiment = false;
  bool stats = false;
  insight::Options insight;
};

/// `compiler` is null in an executable. Throws host::Failure.
Options parseOptions(int argc, char **argv, const std::string &program, const Compiler *compiler);

} // namespace slangsim::runner
