#include "compiler/sema/check.h"

#include "compiler/sema/checker.h"

namespace slangsim {

namespace sema {

Checker::Checker(const ast::Program &source, const SourceManager &sources, Shapes &shapes, Diagnostics &diagnostics)
    : source_(source), sources_(sources), shapes_(shapes), diagnostics_(diagnostics),
      program_(std::make_unique<hir::Program>()) {}

std::unique_ptr<hir::Program> Checker::run() {
  program_->types = shapes_.types();
  program_->range = source_.main.range;
  declareTypes();
  declareFunctions();
  checkConstants();
  checkMain();
  checkFunctions();
  shapes_.resolveFields();
  return std::move(program_);
}

void Checker::report(Diag id, SourceRange range, const std::vector<std::string> &words) {
  diagnostics_.report(id, range, words);
  const Copy &copy = *context_.copy;
  if (copy.firstCall.valid()) diagnostics_.report(Diag::InCopyOfFunction, copy.firstCall, {copy.function->name});
}

Expr *Checker::fail(Diag id, SourceRange range, const std::vector<std::string> &words) {
  report(id, range, words);
  return errorAt(range);
}

Expr *Checker::make(Expr::Kind kind, const Type *type, SourceRange range, std::vector<Expr *> operands) {
  return &program_->allExprs.emplace_back(Expr{kind, shapes_.resolve(type), range, std::move(operands)});
}

Stmt *Checker::make(Stmt::Kind kind, SourceRange range, Expr *expression, Statements children) {
  return &program_->allStmts.emplace_back(Stmt{kind, range, expression, std::move(children)});
}

Expr *Checker::integerAt(SourceRange range, int64_t value, const Type *type) {
  Expr *constant = make(Expr::Kind::Constant, type, range);
  constant->integer = value;
  return constant;
}

Expr *Checker::stringAt(SourceRange range, std::string text) {
  Expr *constant = make(Expr::Kind::Constant, typeOf(TypeKind::String), range);
  constant->text = std::move(text);
  return constant;
}

std::string Checker::quote(SourceRange range) const {
  constexpr size_t longest = 40;
  const std::string_view text = range.valid() ? sources_.text(range) : "";
  size_t size = std::min(text.find('\n'), longest);
  if (size >= text.size()) return std::string(text);
  while ((text[size] & 0xC0) == 0x80) size--;
  return std::string(text.substr(0, size)) + "...";
}

} // namespace sema

std::unique_ptr<hir::Program> checkProgram(const ast::Program &source, const SourceManager &sources,
                                           Diagnostics &diagnostics) {
  // Shapes that keep growing would keep this going.
  constexpr int mostPasses = 100;
  sema::Shapes shapes;
  for (int pass = 1;; pass++) {
    const size_t known = shapes.bindingCount();
    Diagnostics found;
    auto program = sema::Checker(source, sources, shapes, found).run();
    if (shapes.bindingCount() == known)
      diagnostics.append(found);
    else if (pass == mostPasses)
      diagnostics.report(Diag::ShapesDoNotSettle, source.main.range);
    else
      continue;
    return program;
  }
}

} // namespace slangsim
