// What the program uses of the runtime, and who can be interrupted. Code generation leaves out the rest, so when in
// doubt, something is used.
#include "compiler/effects/passes.h"
#include "compiler/hir/walk.h"

#include <algorithm>
#include <unordered_set>

namespace slangsim::effects {

using hir::Expr;
using hir::Function;
using hir::TypeKind;

namespace {

bool canPreempt(const hir::BuiltinCall &call) {
  if (!call.builtin->has(hir::PREEMPTS)) return false;
  const Expr &choice = **std::ranges::find_if(call.arguments.values, [](const Expr *argument) {
    return argument->type->is(TypeKind::Bool) || argument->type->is(TypeKind::String);
  });
  if (const auto *shiftEnd = hir::known<hir::StringConstant>(choice)) return shiftEnd->value == "pause";
  const auto *preempt = hir::known<hir::IntegerConstant>(choice);
  return !preempt || preempt->value;
}

bool givesPriority(const hir::BuiltinCall &call) {
  for (size_t i = 0; i < call.arguments.size(); i++) {
    const hir::Builtin::Parameter &parameter = call.builtin->parameter(i);
    if (parameter.name != "priority") continue;
    const auto *priority = hir::known<hir::FloatConstant>(call.arguments[i]);
    return parameter.defaultText.empty() || !priority || priority->value != 0;
  }
  return false;
}

bool changesResource(const hir::Builtin &builtin) {
  const auto isResource = [](const hir::Builtin::Parameter &parameter) {
    return parameter.type.kind == TypeKind::Resource;
  };
  return builtin.has(hir::PREEMPTS | hir::HOLDS) ||
         (builtin.has(hir::EFFECT) && std::ranges::any_of(builtin.parameters, isResource));
}

class FeatureFinder {
public:
  explicit FeatureFinder(hir::Program &program) : program_(program), features_(program.features) {}

  void run() {
    for (Function *function : program_.live) {
      hir::forEachStmt(*function->body, [&](const hir::Stmt &stmt) { visit(stmt); });
      hir::forEachExpr(*function->body, [&](const Expr &expr) { visit(expr, function); });
    }
    for (const auto *globals : {&program_.constants, &program_.variables})
      for (const hir::Variable *variable : *globals)
        hir::forEachExpr(*variable->initialiser, [&](const Expr &expr) { visit(expr, nullptr); });
    features_.oddHolds |= features_.preempts;
    features_.rivals |= interrupts_ || features_.oddHolds;
    features_.ranks |= interrupts_ || features_.oddHolds;
    if (interrupts_ || features_.preempts) markInterruptible();
  }

private:
  void visit(const hir::Stmt &stmt) {
    if (const auto *evaluate = stmt.as<hir::Evaluate>()) discarded_.insert(evaluate->expression);
    const auto *select = stmt.as<hir::Select>();
    if (!select) return;
    for (const hir::Case &choice : select->cases) {
      features_.rivals |= select->cases.size() > 1 || choice.instances;
      features_.watches |= choice.kind == hir::Case::Kind::Until;
      withBlock_.insert(choice.expression);
    }
  }

  void visit(const Expr &expr, const Function *within) {
    features_.signals |= expr.type->is(TypeKind::Signal);
    if (const auto *spawn = expr.as<hir::Spawn>()) {
      processes_.insert(spawn->function);
      if (!discarded_.contains(&expr)) exposed_.insert(spawn->function);
    }
    const auto *call = expr.as<hir::BuiltinCall>();
    if (!call) return;
    const hir::Builtin &builtin = *call->builtin;
    const bool isPlainAcquire = builtin.has(hir::HOLDS) && !builtin.has(hir::JOINTLY) && withBlock_.contains(&expr);
    interrupts_ |= builtin.has(hir::INTERRUPTS);
    features_.preempts |= canPreempt(*call);
    features_.ranks |= givesPriority(*call);
    features_.rivals |= builtin.has(hir::WAITS) && builtin.has(hir::FOR_EACH);
    features_.oddHolds |= changesResource(builtin) && !isPlainAcquire;
    if (builtin.result.kind == TypeKind::Process) exposed_.insert(within);
    if (builtin.has(hir::HOLDS | hir::TIMED)) holders_.insert(within);
  }

  /// A process is at risk if there can be a handle to it, or it can hold what may be taken away.
  void markInterruptible() {
    if (features_.preempts) exposed_.merge(holders_);
    processes_.insert(program_.threads.begin(), program_.threads.end());
    for (bool more = true; std::exchange(more, false);)
      for (const Function *function : program_.live)
        if (std::ranges::any_of(function->callees, [&](const Function *callee) { return exposed_.contains(callee); }))
          more |= exposed_.insert(function).second;
    for (Function *process : processes_)
      if (exposed_.contains(process)) markWithCallees(*process);
  }

  static void markWithCallees(Function &function) {
    if (std::exchange(function.interruptible, true)) return;
    for (Function *callee : function.callees) markWithCallees(*callee);
  }

  hir::Program &program_;
  hir::Features &features_;
  bool interrupts_ = false;
  std::unordered_set<const Expr *> discarded_, withBlock_;
  std::unordered_set<Function *> processes_;
  std::unordered_set<const Function *> exposed_, holders_;
};

} // namespace

void findFeatures(hir::Program &program) { FeatureFinder(program).run(); }

} // namespace slangsim::effects
