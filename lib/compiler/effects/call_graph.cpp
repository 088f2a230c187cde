#include "compiler/effects/passes.h"
#include "compiler/hir/walk.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace slangsim::effects {

using hir::Expr;
using hir::Function;

namespace {

/// Tarjan's algorithm, which gives each strongly connected component after all that it calls.
class CycleFinder {
public:
  std::vector<Cycle> cycles;

  /// Gives the earliest unfinished function that this one reaches.
  size_t visit(Function *function) {
    const auto [entry, isNew] = positions_.emplace(function, stack_.size());
    if (!isNew) return entry->second;
    const size_t position = entry->second;
    size_t earliest = position;
    stack_.push_back(function);
    for (Function *callee : function->callees) earliest = std::min(earliest, visit(callee));
    if (earliest < position) return earliest;
    const Cycle &cycle = cycles.emplace_back(stack_.begin() + static_cast<ptrdiff_t>(position), stack_.end());
    stack_.resize(position);
    for (Function *member : cycle) {
      member->recursive = cycle.size() > 1 || std::ranges::count(member->callees, member);
      positions_[member] = finished;
    }
    return finished;
  }

private:
  static constexpr size_t finished = SIZE_MAX;
  std::unordered_map<const Function *, size_t> positions_;
  std::vector<Function *> stack_;
};

std::unordered_set<const Function *> findLive(hir::Program &program) {
  std::unordered_set<const Function *> live(program.threads.begin(), program.threads.end());
  std::vector<Function *> unvisited = program.threads;
  const auto reach = [&](const Expr &expr) {
    Function *function =
        expr.visit([](const hir::AnyOf<hir::Call, hir::Spawn, hir::Callback> auto &node) { return node.function; },
                   [](const auto &) -> Function * { return nullptr; });
    if (function && live.insert(function).second) unvisited.push_back(function);
  };
  for (const auto *globals : {&program.constants, &program.variables})
    for (const hir::Variable *variable : *globals) hir::forEachExpr(*variable->initialiser, reach);
  while (!unvisited.empty()) {
    Function *function = unvisited.back();
    unvisited.pop_back();
    hir::forEachExpr(*function->body, reach);
  }
  return live;
}

} // namespace

std::vector<Cycle> buildCallGraph(hir::Program &program) {
  for (Function &function : program.allFunctions) {
    std::unordered_set<const Function *> seen;
    hir::forEachExpr(*function.body, [&](const Expr &expr) {
      const auto *call = expr.as<hir::Call>();
      if (call && seen.insert(call->function).second) function.callees.push_back(call->function);
    });
  }
  CycleFinder finder;
  for (Function &function : program.allFunctions) finder.visit(&function);
  const auto live = findLive(program);
  for (const Cycle &cycle : finder.cycles)
    if (live.contains(cycle.front())) program.live.insert(program.live.end(), cycle.begin(), cycle.end());
  return std::move(finder.cycles);
}

void forEachReachedExpr(Expr &root, std::set<const Function *> &seen, const std::function<void(Expr &)> &visit) {
  std::vector<Function *> unvisited;
  const auto visitAndFollow = [&](Expr &expr) {
    visit(expr);
    const auto *call = expr.as<hir::Call>();
    if (call && seen.insert(call->function).second) unvisited.push_back(call->function);
  };
  hir::forEachExpr(root, visitAndFollow);
  while (!unvisited.empty()) {
    Function *function = unvisited.back();
    unvisited.pop_back();
    hir::forEachExpr(*function->body, visitAndFollow);
  }
}

} // namespace slangsim::effects
