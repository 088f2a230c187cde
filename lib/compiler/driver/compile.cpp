#include "compiler/driver/compile.h"

#include "compiler/driver/back_end.h"
#include "compiler/driver/front_end.h"
#include "compiler/driver/guard.h"
#include "compiler/hir/print.h"
#include "frontend/ast/print.h"
#include "frontend/source/internal_error.h"
#include "support/failure.h"
#include "support/thread.h"

namespace slangsim::driver {

namespace {

std::string produce(const SourceFile &file, Compilation &compilation, const CompileOptions &options, Product product) {
  SourceManager &sources = compilation.sources;
  const std::optional<ast::Program> syntax = parseAnyLanguage(file, sources, compilation.diagnostics);
  if (!syntax) return "";
  const WorkingOn place(syntax->main.range);
  if (product == Product::Tree) return ast::printTree(*syntax, sources);
  if (product == Product::Slang) return ast::printSource(*syntax);
  const std::unique_ptr<hir::Program> program =
      analyse(*syntax, sources, compilation.diagnostics, options.threadRemarks);
  if (!program || product == Product::Nothing) return "";
  if (options.codegen.wasm) compilation.dataPaths = findDataPaths(*program);
  return product == Product::Hir ? hir::print(*program) : generateCode(*program, sources, options, product);
}

} // namespace

Compilation compile(const FileSystem &files, const std::string &path, const CompileOptions &options, Product product) {
  Compilation compilation{SourceManager(files)};
  std::string cause;
  const SourceFile *file = compilation.sources.load(path, cause);
  if (!file) throw Failure("cannot read " + quote(path) + ": " + cause);
  const auto work = [&] {
    const WorkingOn place(file->range(0, 0));
    guard(compilation.diagnostics, [&] { compilation.product = produce(*file, compilation, options, product); });
  };
  // A deep tree needs a deep stack, to free it too.
  DeepThread(work, 1).join();
  if (compilation.diagnostics.hasErrors()) compilation.product.reset();
  return compilation;
}

} // namespace slangsim::driver
