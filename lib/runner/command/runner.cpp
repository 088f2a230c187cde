#include "runner/command/runner.h"

#include "runner/command/description.h"
#include "runner/command/options.h"
#include "runner/command/single_run.h"
#include "runner/experiment/experiment.h"
#include "runner/experiment/tables.h"
#include "runner/experiment/warmup.h"
#include "runner/results/invocation.h"
#include "slangsim_inspect.h"
#include "support/command_line.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/program.h"
#include "support/snippet.h"

#include <algorithm>

namespace slangsim::runner {

namespace {

/// Waveforms are read from outside the model, and need nothing built in.
Abilities neededAbilities(const observer::ObserverOptions &options) {
  auto isOfEvents = [](const std::string &path) { return !hasExtension(path, {".vcd"}); };
  return {.trace = options.log || options.animation || std::ranges::any_of(options.traces, isOfEvents),
          .checkRaces = options.checkRaces};
}

void checkFiles(const Options &options, bool isExecutable) {
  const report::Outputs &outputs = options.request.outputs;
  outputs.check();
  std::vector<report::Input> taken{{isExecutable ? "/proc/self/exe" : options.modelPath, "the model"}};
  for (const std::string &trace : options.observer.traces) taken.push_back({trace, "the file of --trace"});
  if (const auto &path = options.observer.animation) taken.push_back({*path, "the file of --animate"});
  if (options.observer.frames.find('.') != std::string::npos)
    taken.push_back({options.observer.frames, "the file of --frames"});
  if (const auto &path = options.request.scenarioFile) taken.push_back({*path, "the file of --scenarios"});
  outputs.protect(taken);
}

void addTables(const slangsim_model *model, Options &options, Console &console) {
  const size_t others = options.request.outputs.all().size();
  experiment::addTableOutputs(model, *options.tables, options.request);
  if (options.request.outputs.all().size() > others) return;
  console.complain(renderMessage({options.request.program}, Severity::Warning,
                                 "--tables has nothing to write, as the model has no 'emit' and there is no --period",
                                 standardErrorHasColour()));
}

/// One of `model` and `compiler` is null.
int runCommand(int argc, char **argv, const slangsim_model *model, const Compiler *compiler) {
  return runProgram(argc, argv, [&](const std::string &program, Console &console) -> int {
    Options options = parseOptions(argc, argv, program, compiler);
    if (options.answer.empty()) checkFiles(options, compiler == nullptr);
    std::string &command = options.request.modelCommand = results::shellWord(argv[0]);
    if (compiler && !options.modelPath.empty()) {
      int status = ExitCompileError;
      model = compiler->compile(options.modelPath, neededAbilities(options.observer), status);
      if (!model) return status;
      command += " " + results::modelWord(options.modelPath);
      if (*slangsim_model_options(model)) command += std::string(" ") + slangsim_model_options(model);
    }
    if (!options.answer.empty()) {
      console.write(options.answer + (model && options.listParams ? paramsHelp(model) : ""));
      return ExitSuccess;
    }
    if (options.describe) {
      console.write(descriptionJson(model));
      return ExitSuccess;
    }
    if (options.tables) {
      addTables(model, options, console);
      checkFiles(options, compiler == nullptr);
    }
    if (options.request.pilot) experiment::chooseWarmup(model, options.request, console);
    if (options.isExperiment) return experiment::runExperiment(model, options.request, console);
    return runOnce(model, options, console);
  });
}

} // namespace

int runSource(int argc, char **argv, const Compiler &compiler) { return runCommand(argc, argv, nullptr, &compiler); }

int runModel(int argc, char **argv, const slangsim_model *model) { return runCommand(argc, argv, model, nullptr); }

} // namespace slangsim::runner
