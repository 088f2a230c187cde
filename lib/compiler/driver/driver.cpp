#include "compiler/driver/driver.h"

#include "compiler/driver/back_end.h"
#include "compiler/driver/front_end.h"
#include "compiler/driver/link.h"
#include "frontend/ast/print.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/thread.h"

#include <filesystem>
#include <malloc.h>
#include <unistd.h>

namespace slangsim::driver {

namespace {

/// A model as far as the front end takes it.
struct Analysis {
  SourceManager sources;
  std::optional<ast::Program> syntax;
  std::unique_ptr<hir::Program> program;
};

/// Reports all diagnostics, and calls `use` if none is an error. The tree's depth needs a deep stack, to free it too.
bool withAnalysis(const std::string &path, const CompileOptions &options, bool syntaxOnly,
                  const std::function<void(const Analysis &)> &use) {
  // Growing a new thread's heap a page at a time is a tenth of a small model's compile time. The other two settings
  // are what malloc would come to by itself, which it stops doing once any is set.
  mallopt(M_TOP_PAD, 8 << 20);
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
  Diagnostics diagnostics;
  const auto compile = [&] {
    Analysis analysis;
    auto &[sources, syntax, program] = analysis;
    std::string cause;
    const SourceFile *file = sources.load(path, cause);
    if (!file) throw Failure("cannot read " + quote(path) + ": " + cause);
    syntax = parseAnyLanguage(*file, sources, diagnostics);
    if (syntax && !syntaxOnly) program = analyse(*syntax, sources, diagnostics, options.threadRemarks);
    writeAll(STDERR_FILENO, diagnostics.render(sources, standardErrorHasColour()));
    if (!diagnostics.hasErrors()) use(analysis);
  };
  DeepThread(compile, 1).join();
  return !diagnostics.hasErrors();
}

/// Text goes to standard output; machine code goes to the working directory, under the model's name.
std::string usualOutput(const std::string &path, Emit emit) {
  if (emit < Emit::Object) return "-";
  const std::string stem = path == "-" ? "model" : std::filesystem::path(path).stem().string();
  return emit == Emit::Object ? stem + ".o" : stem;
}

void checkOutput(const std::string &path, const SourceManager &sources, Emit emit) {
  if (path == "-" && emit == Emit::Executable)
    throw Failure("an executable cannot go to standard output; name a file with -o");
  if (path == "-") return;
  for (const SourceFile &file : sources.files())
    if (sameFile(path, file.path))
      throw Failure("the output " + quote(path) + " is a source of the model; name another file with -o");
  checkWritable(path);
}

std::string produce(const Analysis &analysis, const CompileOptions &options, Emit emit) {
  if (emit == Emit::Tree) return ast::printTree(*analysis.syntax, analysis.sources);
  if (emit == Emit::Slang) return ast::printSource(*analysis.syntax);
  const CodeKind kind = emit == Emit::Ir         ? CodeKind::Ir
                        : emit == Emit::Assembly ? CodeKind::Assembly
                                                 : CodeKind::Object;
  return generateCode(*analysis.program, analysis.sources, options, kind);
}

} // namespace

bool compileToFile(const std::string &path, const CompileOptions &options, Emit emit, const std::string &output,
                   Console &console) {
  return withAnalysis(path, options, emit == Emit::Tree || emit == Emit::Slang, [&](const Analysis &analysis) {
    if (emit == Emit::Nothing) return;
    const std::string target = output.empty() ? usualOutput(path, emit) : output;
    checkOutput(target, analysis.sources, emit);
    const std::string product = produce(analysis, options, emit);
    if (emit == Emit::Executable)
      linkExecutable(product, target);
    else if (target == "-")
      console.write(product);
    else
      replaceFile(target, product);
  });
}

std::unique_ptr<LoadedModel> compileToMemory(const std::string &path, const CompileOptions &options) {
  std::unique_ptr<LoadedModel> model;
  withAnalysis(path, options, false, [&](const Analysis &analysis) {
    model = std::make_unique<LoadedModel>(produce(analysis, options, Emit::Object), options.codegen.symbol,
                                          options.codegen.debugInfo);
  });
  return model;
}

} // namespace slangsim::driver
