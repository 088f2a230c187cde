#include "compiler/effects/passes.h"
#include "compiler/hir/walk.h"

namespace slangsim::effects {

using hir::Expr;

void findWatched(hir::Program &program) {
  std::set<const hir::Function *> seen;
  const auto mark = [&](Expr &expr) {
    if (expr.kind == Expr::Kind::Variable && expr.variable->isGlobal() && expr.variable->assigned)
      expr.variable->watched = true;
    if (expr.kind == Expr::Kind::Field && program.assignedFields.contains(hir::fieldOf(expr)))
      program.watchedFields.insert(hir::fieldOf(expr));
    if (expr.kind == Expr::Kind::Call) expr.function->watched = true;
    if (expr.type->isContainer()) program.watchedContainers.insert(expr.type);
  };
  for (hir::Function *function : program.live) {
    hir::forEachStmt(*function->body, [&](const hir::Stmt &stmt) {
      for (const hir::Case &choice : stmt.cases)
        if (choice.kind == hir::Case::Kind::Until) forEachReachedExpr(*choice.expression, seen, mark);
    });
  }
}

} // namespace slangsim::effects
