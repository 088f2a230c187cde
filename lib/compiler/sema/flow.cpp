// Whether control can pass a statement.
#include "compiler/sema/checker.h"

#include <algorithm>

namespace slangsim::sema {

namespace {

bool isConstant(const Expr *condition, bool value) {
  return condition && condition->kind == Expr::Kind::Constant && (condition->integer != 0) == value;
}

bool alwaysFails(const Expr &expr) {
  return expr.kind == Expr::Kind::Assert ? isConstant(expr.operands[0], false)
                                         : expr.builtin && expr.builtin->name == "fail";
}

/// Whether the statement has a `break` for the loop around it.
bool breaks(const Stmt *stmt) {
  if (!stmt || stmt->kind == Stmt::Kind::Loop) return false;
  return stmt->kind == Stmt::Kind::Break || std::ranges::any_of(stmt->children, breaks) ||
         std::ranges::any_of(stmt->cases, breaks, &hir::Case::body);
}

} // namespace

bool canComplete(const Stmt &stmt) {
  const auto completes = [](const Stmt *child) { return !child || canComplete(*child); };
  switch (stmt.kind) {
  case Stmt::Kind::Block: return std::ranges::all_of(stmt.children, completes);
  case Stmt::Kind::If: return stmt.children.size() == 1 || std::ranges::any_of(stmt.children, completes);
  case Stmt::Kind::Try: return std::ranges::any_of(stmt.children, completes);
  case Stmt::Kind::Select: return std::ranges::any_of(stmt.cases, completes, &hir::Case::body);
  case Stmt::Kind::Loop: return (stmt.expression && !isConstant(stmt.expression, true)) || breaks(stmt.children[0]);
  case Stmt::Kind::Evaluate: return !alwaysFails(*stmt.expression);
  case Stmt::Kind::Declare:
  case Stmt::Kind::Delay: return true;
  default: return false;
  }
}

} // namespace slangsim::sema
