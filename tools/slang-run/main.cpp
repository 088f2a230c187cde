// slang-run: compiles a model in memory and runs it.
#include "compiler/tool/options.h"
#include "compiler/tool/running_model.h"
#include "runner/command/runner.h"
#include "support/exit_status.h"

#include <cstdlib>

int main(int argc, char **argv) {
  using namespace slangsim;
  tool::RunningModel::Options options;
  bool noCache = false;
  std::optional<tool::RunningModel> running;
  const auto addOptions = [&](CommandLine &line) {
    tool::addCompileOptions(line, options.compile, [&] { options.startsQuickly = false; });
    line.flag("--no-cache", "Neither use nor keep compiled code from one run to the next", noCache);
  };
  const auto compile = [&](const std::string &path, runner::Abilities abilities, int &status) {
    options.compile.codegen.trace = abilities.trace;
    options.compile.codegen.checkRaces = abilities.checkRaces;
    options.cached = !noCache;
    const slangsim_model *model = running.emplace(path, options).model();
    status = model ? ExitSuccess : ExitCompileError;
    return model;
  };
  const int status = runner::runSource(argc, argv, {addOptions, compile});
  // All output is written, and nobody should wait for the optimiser now.
  if (running && !running->stopOptimising()) std::_Exit(status);
  return status;
}
