#include "compiler/hir/walk.h"

namespace slangsim::hir {

void forEachExpr(Expr &root, const std::function<void(Expr &)> &visit) {
  for (Expr *operand : root.operands) forEachExpr(*operand, visit);
  visit(root);
}

void forEachExpr(Stmt &root, const std::function<void(Expr &)> &visit) {
  forEachStmt(root, [&](Stmt &stmt) {
    if (stmt.expression) forEachExpr(*stmt.expression, visit);
    if (stmt.step) forEachExpr(*stmt.step, visit);
    for (const Case &choice : stmt.cases)
      if (choice.expression) forEachExpr(*choice.expression, visit);
  });
}

void forEachStmt(Stmt &root, const std::function<void(Stmt &)> &visit) {
  visit(root);
  for (Stmt *child : root.children) forEachStmt(*child, visit);
  for (const Case &choice : root.cases)
    if (choice.body) forEachStmt(*choice.body, visit);
}

} // namespace slangsim::hir
