#include "compiler/tool/llc_command.h"

#include "compiler/tool/build.h"
#include "compiler/tool/options.h"
#include "support/command_line.h"
#include "support/failure.h"

#include <algorithm>
#include <map>

namespace slangsim::tool {

namespace {

using driver::Product;

void setKind(Output &output, const std::string &name) {
  static const std::map<std::string, Product> kinds = {
      {"obj", Product::Object}, {"exe", Product::Object}, {"asm", Product::Assembly}, {"llvm", Product::Ir},
      {"hir", Product::Hir},    {"ast", Product::Tree},   {"slang", Product::Slang}};
  const auto found = kinds.find(name);
  if (found == kinds.end()) throw Failure("--emit takes obj, exe, asm, llvm, hir, ast or slang, not " + quote(name));
  output.product = found->second;
  output.linked = name == "exe";
}

std::string checkedSymbol(const std::string &name) {
  const auto isWordCharacter = [](unsigned char character) { return std::isalnum(character) || character == '_'; };
  if (name.empty() || std::isdigit(static_cast<unsigned char>(name[0])) ||
      !std::ranges::all_of(name, isWordCharacter) || name.starts_with("slrt_"))
    throw Failure("--symbol takes a C identifier of your own, not " + quote(name));
  return name;
}

int compile(int argc, char **argv, const std::string &program, Console &console) {
  driver::CompileOptions options;
  bool checkOnly = false;
  Output output;
  std::vector<std::string> models;
  CommandLine line(program, "Compiles a Slang model to an object file or an executable.");
  line.operands("MODEL", "The source file, or - for standard input", false, models);
  line.value("-o", "FILE", "Where the output goes; - is standard output",
             [&](const std::string &path) { output.path = path; });
  line.value("--emit", "KIND", "obj (the default), exe, asm, llvm, hir, ast or slang",
             [&](const std::string &kind) { setKind(output, kind); });
  line.flag("--check", "Only report errors and warnings", checkOnly);
  line.heading("Compiling");
  addCompileOptions(line, options);
  line.value("--cpu", "NAME", "Use this processor's instructions; native is this machine's",
             [&](const std::string &name) { options.cpu = name; });
  line.flag("--trace", "Build in --trace and --log", options.codegen.trace);
  line.flag("--check-races", "Build in --check-races", options.codegen.checkRaces);
  line.value("--symbol", "NAME", "The model's name in an object file (default slangsim_main_model)",
             [&](const std::string &name) { options.codegen.symbol = checkedSymbol(name); });
  line.parse(argc, argv);
  if (const std::string answer = line.answer(); !answer.empty()) {
    console.write(answer);
    return ExitSuccess;
  }
  if (models.empty()) throw Failure("no model is given; --help says how to use this");
  if (output.linked && options.codegen.symbol != CodegenOptions().symbol)
    throw Failure("--symbol is for object files, not for --emit=exe");
  if (checkOnly) output.product = Product::Nothing;
  return compileToFile(models[0], options, output, console) ? ExitSuccess : ExitCompileError;
}

} // namespace

int runLlc(int argc, char **argv) {
  return runProgram(
      argc, argv, [&](const std::string &program, Console &console) { return compile(argc, argv, program, console); });
}

} // namespace slangsim::tool
