// The run options, read from a command line.
#pragma once

#include "host/run.h"
#include "insight/session.h"
#include "runner/runner.h"

#include <string>
#include <vector>

namespace slangsim::runner {

struct Options {
  /// Empty in an executable, and when slang-run is only asked for help.
  std::string modelPath;
  /// The text that --help asks for, without the model's params; otherwise empty.
  std::string help;
  bool version = false;

  host::RunSettings settings;
  uint64_t replication = 0;
  size_t threads = 1;
  bool stats = false;
  insight::Options insight;
};

/// `compiler` is null in an executable. Throws host::Failure.
Options parseOptions(int argc, char **argv, const std::string &program, const Compiler *compiler);

} // namespace slangsim::runner
