#include "compiler/effects/passes.h"
#include "compiler/hir/walk.h"

namespace slangsim::effects {

using hir::Expr;

void findWatched(hir::Program &program) {
  std::set<const hir::Function *> seen;
  const auto mark = [&](Expr &expr) {
    if (hir::Variable *variable = hir::variableOf(expr); variable && variable->isGlobal() && variable->assigned)
      variable->watched = true;
    if (const auto *field = expr.as<hir::FieldRef>(); field && program.assignedFields.contains(hir::fieldOf(*field)))
      program.watchedFields.insert(hir::fieldOf(*field));
    if (const auto *call = expr.as<hir::Call>()) call->function->watched = true;
    if (expr.type->isContainer()) program.watchedContainers.insert(expr.type);
  };
  for (hir::Function *function : program.live)
    hir::forEachCondition(*function->body, [&](Expr &condition) { forEachReachedExpr(condition, seen, mark); });
}

} // namespace slangsim::effects
