// Runs a compiled model as a command line asks: the same code behind slang-run and every executable.
#pragma once

#include "slangsim.h"
#include "support/command_line.h"

#include <functional>
#include <string>

namespace slangsim::runner {

/// What the run options need compiled into the model.
struct Abilities {
  bool trace = false;
  bool checkRaces = false;
};

/// How slang-run differs from an executable: it has options of its own, and compiles once it knows them.
struct Compiler {
  /// Adds the compile options to the command line.
  std::function<void(CommandLine &)> addOptions;
  /// Compiles the model at `path`. On failure it has reported why, gives null and sets `exitStatus`; or it
  /// throws Failure.
  std::function<const slangsim_model *(const std::string &path, Abilities abilities, int &exitStatus)> compile;
};

/// The main function of slang-run. Gives the exit status.
int runSource(int argc, char **argv, const Compiler &compiler);

/// The main function of an executable made from `model`. Gives the exit status.
int runModel(int argc, char **argv, const slangsim_model *model);

} // namespace slangsim::runner
