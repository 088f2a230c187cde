// slang-run: compiles a model in memory and runs it.
#include "compiler/tool/build.h"
#include "compiler/tool/options.h"
#include "runner/command/runner.h"
#include "support/exit_status.h"

int main(int argc, char **argv) {
  using namespace slangsim;
  driver::CompileOptions options{.cpu = "native"};
  std::unique_ptr<driver::LoadedModel> loaded;
  const auto addOptions = [&](CommandLine &line) { tool::addCompileOptions(line, options); };
  const auto compile = [&](const std::string &path, runner::Abilities abilities, int &status) {
    options.codegen.trace = abilities.trace;
    options.codegen.checkRaces = abilities.checkRaces;
    loaded = tool::compileToMemory(path, options);
    status = loaded ? ExitSuccess : ExitCompileError;
    return loaded ? loaded->model() : nullptr;
  };
  return runner::runSource(argc, argv, {addOptions, compile});
}
