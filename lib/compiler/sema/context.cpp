#include "compiler/sema/context.h"

#include "compiler/sema/notes.h"

namespace slangsim::sema {

void Context::report(Diag id, SourceRange range, const std::vector<std::string> &words) {
  diagnostics.report(id, range, words);
  const Copy &copy = *here.copy;
  if (copy.firstCall.valid()) diagnostics.report(Diag::InCopyOfFunction, copy.firstCall, {copy.function->name});
}

Expr *Context::fail(Diag id, SourceRange range, const std::vector<std::string> &words) {
  report(id, range, words);
  return invalid(range);
}

void Context::suggestAround(SourceRange range, const std::string &before, const std::string &after) {
  if (range.valid()) diagnostics.suggest(range, before + std::string(sources.text(range)) + after);
}

std::string Context::quote(SourceRange range) const {
  constexpr size_t longest = 40;
  const std::string_view text = range.valid() ? sources.text(range) : "";
  size_t size = std::min(text.find('\n'), longest);
  if (size >= text.size()) return std::string(text);
  while ((text[size] & 0xC0) == 0x80) size--;
  return std::string(text.substr(0, size)) + "...";
}

Expr *Context::make(Expr::Node node, const Type *type, SourceRange range) {
  return &program.allExprs.emplace_back(Expr{{std::move(node)}, shapes.resolve(type), range});
}

Stmt *Context::make(Stmt::Node node, SourceRange range) {
  return &program.allStmts.emplace_back(Stmt{{std::move(node)}, range});
}

hir::Variable *Context::makeVariable(const ast::Name &name, const Type *type, hir::Variable::Storage storage) {
  hir::Variable &variable =
      program.allVariables.emplace_back(hir::Variable{name.text, shapes.resolve(type), storage, name.range});
  noteVariable(*this, variable, name.range);
  return &variable;
}

} // namespace slangsim::sema
