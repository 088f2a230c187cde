// The run options, read from a command line.
#pragma once

#include "runner/command/runner.h"
#include "runner/experiment/request.h"
#include "runner/observer/observer_options.h"

namespace slangsim::runner {

struct Options {
  /// Empty in an executable, and when slang-run needs no model for its answer.
  std::string modelPath;
  /// What --help or --version prints in place of a run; otherwise empty.
  std::string answer;
  /// Whether the model's params follow the answer.
  bool listParams = false;
  bool describe = false;

  experiment::Request request;
  /// Otherwise it is a single run.
  bool isExperiment = false;
  bool stats = false;
  /// The folder of --tables, whose files depend on the model.
  std::optional<std::string> tables;
  observer::ObserverOptions observer;
};

/// `compiler` is null in an executable. Throws Failure.
Options parseOptions(int argc, char **argv, const std::string &program, const Compiler *compiler);

/// What follows the help, for a model.
std::string paramsHelp(const slangsim_model *model);
/// `name` has its dashes.
bool isRunOption(const std::string &name);

} // namespace slangsim::runner
