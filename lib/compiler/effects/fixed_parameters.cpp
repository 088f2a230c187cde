// Functions cannot name main's variables, so a model hands its resources and tallies to every process. Where a
// parameter is only ever given one of those, a process need neither store it nor count a reference to it.
#include "compiler/effects/passes.h"
#include "compiler/hir/walk.h"

#include <unordered_map>

namespace slangsim::effects {

using hir::Variable;

namespace {

class FixedParameters {
public:
  /// Notes what a call, spawn or callback passes.
  void visit(const hir::Expr &expr) {
    if (const auto *call = expr.as<hir::Call>()) pass(*call->function, call->arguments);
    if (const auto *spawn = expr.as<hir::Spawn>()) pass(*spawn->function, spawn->arguments);
    if (const auto *callback = expr.as<hir::Callback>())
      for (const Variable *parameter : callback->function->parameters) give(*parameter, nullptr);
  }

  const Variable *globalOf(const Variable &parameter) const {
    const auto found = globals_.find(&parameter);
    return found == globals_.end() ? nullptr : found->second;
  }

private:
  void pass(const hir::Function &callee, const hir::Arguments &arguments) {
    for (size_t i = 0; i < arguments.size(); i++) {
      const Variable &parameter = *callee.parameters[i], *argument = hir::variableOf(arguments[i]);
      const bool isFixed = argument && !argument->assigned && argument->type == parameter.type;
      if (!isFixed || argument->storage != Variable::Storage::Parameter) {
        give(parameter, isFixed && argument->isGlobal() ? argument : nullptr);
        continue;
      }
      passedOn_[argument].push_back(&parameter);
      if (globals_.contains(argument)) give(parameter, globals_[argument]);
    }
  }

  /// Null stands for anything else. A parameter changes at most twice: to a global, and then to null.
  void give(const Variable &first, const Variable *global) {
    for (std::vector<std::pair<const Variable *, const Variable *>> pending = {{&first, global}}; !pending.empty();) {
      const auto [parameter, given] = pending.back();
      pending.pop_back();
      const auto [known, isNew] = globals_.try_emplace(parameter, given);
      if (!isNew && (!known->second || known->second == given)) continue;
      if (!isNew) known->second = nullptr;
      for (const Variable *next : passedOn_[parameter]) pending.emplace_back(next, known->second);
    }
  }

  std::unordered_map<const Variable *, const Variable *> globals_;
  std::unordered_map<const Variable *, std::vector<const Variable *>> passedOn_;
};

} // namespace

void findFixedParameters(hir::Program &program) {
  FixedParameters found;
  const auto visit = [&](const hir::Expr &expr) { found.visit(expr); };
  for (hir::Function *function : program.live) hir::forEachExpr(*function->body, visit);
  for (const auto *globals : {&program.constants, &program.variables})
    for (const Variable *variable : *globals) hir::forEachExpr(*variable->initialiser, visit);
  for (const hir::Function *function : program.live)
    for (Variable *parameter : function->parameters)
      if (function->blocks) parameter->fixedTo = found.globalOf(*parameter);
}

} // namespace slangsim::effects
