// slang-llc: compiles a model to a file.
#include "browser/linker/linker.h"
#include "browser/page/page.h"
#include "compiler/tool/build.h"
#include "compiler/tool/options.h"
#include "support/command_line.h"
#include "support/failure.h"
#include "support/program.h"

#include <algorithm>
#include <map>

namespace {

using namespace slangsim;
using driver::Product;
using tool::Output;

Output outputOf(const std::string &kind) {
  static const std::map<std::string, Output> kinds = {{"obj", {Product::Object, ".o"}},
                                                      {"exe", {Product::Object, ""}},
                                                      {"html", {Product::Object, ".html"}},
                                                      {"wasm", {Product::Object, ".wasm"}},
                                                      {"asm", {Product::Assembly}},
                                                      {"llvm", {Product::Ir}},
                                                      {"hir", {Product::Hir}},
                                                      {"ast", {Product::Tree}},
                                                      {"slang", {Product::Slang}}};
  const auto found = kinds.find(kind);
  if (found == kinds.end())
    throw Failure("--emit takes obj, exe, html, wasm, asm, llvm, hir, ast or slang, not " + quote(kind));
  return found->second;
}

void checkForWasm(const driver::CompileOptions &options, const std::string &kind) {
  for (const auto &[given, name] : {std::pair{options.codegen.debugInfo, "-g"},
                                    {!options.cpu.empty(), "--cpu"},
                                    {options.codegen.trace, "--trace"},
                                    {options.codegen.checkRaces, "--check-races"}})
    if (given) throw Failure(std::string(name) + " is for machine code, not for --emit=" + kind);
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
  std::string kind = "obj", outputPath;
  std::vector<std::string> models;
  CommandLine line(program, "Compiles a Slang model to an object file, an executable or a web page.");
  line.operands("MODEL", "The source file, or - for standard input", false, models);
  line.value("-o", "FILE", "Where the output goes; - is standard output",
             [&](const std::string &path) { outputPath = path; });
  line.value("--emit", "KIND", "obj (the default), exe, html, wasm, asm, llvm, hir, ast or slang",
             [&](const std::string &name) { kind = name; });
  line.flag("--check", "Only report errors and warnings", checkOnly);
  line.heading("Compiling");
  tool::addCompileOptions(line, options);
  line.value("--cpu", "NAME", "Use this processor's instructions; native is this machine's",
             [&](const std::string &name) { options.cpu = name; });
  line.flag("--trace", "Build in --trace, --animate and --log", options.codegen.trace);
  line.flag("--check-races", "Build in --check-races", options.codegen.checkRaces);
  line.value("--symbol", "NAME", "The model's name in an object file (default slangsim_main_model)",
             [&](const std::string &name) { options.codegen.symbol = checkedSymbol(name); });
  browser::PageOptions page(line);
  line.parse(argc, argv);
  if (const std::string answer = line.answer(); !answer.empty()) {
    console.write(answer);
    return ExitSuccess;
  }
  Output output = outputOf(kind);
  output.path = outputPath;
  if (models.empty()) throw Failure("no model is given; --help says how to use this");
  options.codegen.wasm = kind == "html" || kind == "wasm";
  if ((kind == "exe" || options.codegen.wasm) && options.codegen.symbol != CodegenOptions().symbol)
    throw Failure("--symbol is for object files, not for --emit=" + kind);
  if (kind != "html" && !page.firstGiven().empty())
    throw Failure(page.firstGiven() + " is for --emit=html; other programs take run options when they are run");
  if (options.codegen.wasm) {
    checkForWasm(options, kind);
    browser::enableWasm();
  }
  if (kind == "wasm")
    output.finish = [](const tool::Built &built) { return browser::linkModule({*built.compilation.product}); };
  if (kind == "html")
    output.finish = [&](const tool::Built &built) { return browser::makePage(built, options, page, console); };
  if (checkOnly) output.product = Product::Nothing;
  return tool::compileToFile(models[0], options, output, console) ? ExitSuccess : ExitCompileError;
}

} // namespace

int main(int argc, char **argv) {
  return runProgram(
      argc, argv, [&](const std::string &program, Console &console) { return compile(argc, argv, program, console); });
}
