#include "runner/runner.h"

#include "host/console.h"
#include "host/failure.h"
#include "host/supervisor.h"
#include "runner/options.h"
#include "runner/single_run.h"
#include "slangsim_inspect.h"
#include "support/snippet.h"

#include <new>

namespace slangsim::runner {

using host::Failure;

namespace {

std::string paramsHelp(const slangsim_model *model) {
  std::string name = slangsim_model_name(model);
  if (slangsim_param_count(model) == 0) return name + " has no params.\n";
  std::string text = "Params of " + name + ", for --set and --sweep:\n";
  for (size_t i = 0; i < slangsim_param_count(model); ++i) {
    const slangsim_param &param = *slangsim_param_at(model, i);
    text += std::string("  ") + param.type + " " + param.name + " = " + param.default_text + "\n";
  }
  return text;
}

Abilities neededAbilities(const insight::Options &options) {
  return {.trace = options.log || !options.traces.empty(), .checkRaces = options.checkRaces};
}

void requireAbilities(const slangsim_model *model, const insight::Options &options) {
  auto require = [&](unsigned ability, const std::string &option, const std::string &compileOption) {
    if (!(slangsim_model_abilities(model) & ability))
      throw Failure("this executable was built without support for " + option + "; build it with " +
                    host::quote("slang-llc " + compileOption));
  };
  Abilities needed = neededAbilities(options);
  if (needed.trace) require(SLANGSIM_CAN_TRACE, options.log ? "--log" : "--trace", "--trace");
  if (needed.checkRaces) require(SLANGSIM_CAN_CHECK_RACES, "--check-races", "--check-races");
}

int obey(const Options &options, const slangsim_model *model, const Compiler *compiler, host::Console &console) {
  if (options.version) {
    console.write("Slang " SLANGSIM_VERSION "\n");
    return ExitSuccess;
  }
  if (!options.modelPath.empty()) {
    int status = ExitCompileError;
    model = compiler->compile(options.modelPath, neededAbilities(options.insight), status);
    if (!model) return status;
  }
  if (!options.help.empty()) {
    console.write(options.help + (model ? paramsHelp(model) : ""));
    return ExitSuccess;
  }
  requireAbilities(model, options.insight);
  return runOnce(model, options, console);
}

/// One of `model` and `compiler` is null.
int runCommand(int argc, char **argv, const slangsim_model *model, const Compiler *compiler) {
  std::string program = argc > 0 ? argv[0] : "model";
  program.erase(0, program.rfind('/') + 1);
  host::reportWriteFailures();
  host::Console console;
  auto fail = [&](const char *message, int status) {
    console.complain(renderMessage({program}, Severity::Error, message, standardErrorHasColour()));
    return status;
  };
  try {
    int status = obey(parseOptions(argc, argv, program, compiler), model, compiler, console);
    console.close();
    return status;
  } catch (const Failure &failure) {
    return fail(failure.what(), failure.status);
  } catch (const std::bad_alloc &) {
    return fail("out of memory", ExitRunTimeError);
  }
}

} // namespace

int runSource(int argc, char **argv, const Compiler &compiler) { return runCommand(argc, argv, nullptr, &compiler); }

int runModel(int argc, char **argv, const slangsim_model *model) { return runCommand(argc, argv, model, nullptr); }

} // namespace slangsim::runner
