#include "compiler/sema/flow.h"

#include "compiler/hir/walk.h"

#include <algorithm>

namespace slangsim::sema {

namespace {

bool isConstant(const hir::Expr &condition, bool value) {
  const auto *constant = condition.as<hir::IntegerConstant>();
  return constant && (constant->value != 0) == value;
}

bool alwaysFails(const hir::Expr &expr) {
  if (const auto *assertion = expr.as<hir::Assert>()) return isConstant(*assertion->condition, false);
  return hir::builtinOf(expr) && hir::builtinOf(expr)->has(hir::FAILS);
}

/// Whether the statement has this kind of jump for the loop around it.
template <class Jump> bool jumps(const hir::Stmt &stmt) {
  bool found = stmt.is<Jump>();
  if (!stmt.is<hir::Loop>())
    hir::forEachPart(
        stmt, [](const hir::Expr &) {}, [&](const hir::Stmt &child) { found = found || jumps<Jump>(child); });
  return found;
}

bool canLeave(const hir::Loop &loop) {
  const bool isTested = !loop.testsLast || canComplete(*loop.body) || jumps<hir::Continue>(*loop.body);
  return (isTested && loop.condition && !isConstant(*loop.condition, true)) || jumps<hir::Break>(*loop.body);
}

} // namespace

bool canComplete(const hir::Stmt &stmt) {
  const auto completes = [](const hir::Stmt *child) { return !child || canComplete(*child); };
  return stmt.visit(
      [&](const hir::Block &node) { return std::ranges::all_of(node.statements, completes); },
      [&](const hir::If &node) { return completes(node.otherwise) || completes(node.then); },
      [&](const hir::Try &node) { return completes(node.body) || completes(node.handler); },
      [&](const hir::Select &node) { return std::ranges::any_of(node.cases, completes, &hir::Case::body); },
      [](const hir::Loop &node) { return canLeave(node); },
      [](const hir::Evaluate &node) { return !alwaysFails(*node.expression); },
      [](const hir::AnyOf<hir::Declare, hir::Delay> auto &) { return true; },
      [](const hir::AnyOf<hir::Break, hir::Continue, hir::Return, hir::Terminate> auto &) { return false; });
}

} // namespace slangsim::sema
