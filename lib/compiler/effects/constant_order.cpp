#include "compiler/effects/passes.h"

#include <unordered_map>

namespace slangsim::effects {

namespace {

class ConstantSorter {
public:
  ConstantSorter(hir::Program &program, Diagnostics &diagnostics) : program_(program), diagnostics_(diagnostics) {}

  void visit(hir::Variable *constant) {
    const auto [entry, isNew] = finished_.emplace(constant, false);
    if (!isNew) {
      if (!entry->second) diagnostics_.report(Diag::CircularConstant, constant->range, {constant->name});
      return;
    }
    std::set<const hir::Function *> seen;
    forEachReachedExpr(*constant->initialiser, seen, [&](const hir::Expr &expr) {
      if (hir::Variable *variable = hir::variableOf(expr); variable && variable->isGlobal()) visit(variable);
    });
    finished_[constant] = true;
    program_.constantOrder.push_back(constant);
  }

private:
  hir::Program &program_;
  Diagnostics &diagnostics_;
  std::unordered_map<const hir::Variable *, bool> finished_;
};

} // namespace

void orderConstants(hir::Program &program, Diagnostics &diagnostics) {
  ConstantSorter sorter(program, diagnostics);
  for (hir::Variable *constant : program.constants) sorter.visit(constant);
}

} // namespace slangsim::effects
