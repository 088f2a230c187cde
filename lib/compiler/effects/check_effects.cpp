#include "compiler/effects/passes.h"
#include "compiler/hir/walk.h"

#include <array>
#include <unordered_map>

namespace slangsim::effects {

using hir::Builtin;
using hir::Expr;
using hir::Function;
using hir::Stmt;

bool isPrivate(const Expr &container) {
  const hir::Variable *variable = container.kind == Expr::Kind::Variable ? container.variable : nullptr;
  if (!variable || variable->storage != hir::Variable::Storage::Local || variable->assigned || !variable->initialiser)
    return false;
  const Expr &made = *variable->initialiser;
  return (made.kind >= Expr::Kind::NewArray && made.kind <= Expr::Kind::NewObject) ||
         (made.builtin && made.builtin->name == "copy");
}

namespace {

enum Effect { Waits, Changes, ReadsClock, ReadsDeeply, EffectCount };

/// Where an effect happens: `here` in the code at hand, and `origin` in `owner` if that is a call.
struct Evidence {
  SourceRange here, origin;
  const Function *owner = nullptr;
};

constexpr Effect allEffects[] = {Waits, Changes, ReadsClock, ReadsDeeply};

using Summary = std::array<std::optional<Evidence>, EffectCount>;

class EffectChecker {
public:
  EffectChecker(hir::Program &program, Diagnostics &diagnostics) : program_(program), diagnostics_(diagnostics) {}

  void run(const std::vector<Cycle> &cycles) {
    for (const Cycle &cycle : cycles) summarise(cycle);
    for (const auto *globals : {&program_.constants, &program_.variables}) {
      for (const hir::Variable *variable : *globals) {
        hir::forEachExpr(*variable->initialiser, [&](Expr &expr) { annotate(expr); });
        forbid(summaryOf(*variable->initialiser), Waits, "the value of '" + variable->name + "'");
      }
    }
    for (Function &function : program_.allFunctions) checkBody(function);
  }

private:
  static void note(Summary &summary, Effect effect, SourceRange range) {
    if (!summary[effect]) summary[effect] = Evidence{range};
  }

  /// In a function's own summary, what it does to its own variables does not count.
  void add(Summary &summary, const Expr &expr, bool ownVariablesCount) {
    const auto changes = [&](const Expr *container) {
      if (ownVariablesCount || !container || !isPrivate(*container)) note(summary, Changes, expr.range);
    };
    switch (expr.kind) {
    case Expr::Kind::Assign:
    case Expr::Kind::Update: {
      const Expr &place = *expr.operands[0];
      if (place.kind != Expr::Kind::Variable)
        changes(place.operands[0]);
      else if (ownVariablesCount || place.variable->isGlobal())
        changes(nullptr);
      break;
    }
    case Expr::Kind::Spawn:
    case Expr::Kind::Print: changes(nullptr); break;
    case Expr::Kind::Text:
      // The text of an array or object reads all inside it, which a condition could not watch.
      for (const Expr *operand : expr.operands)
        if (operand->type->isShared()) note(summary, ReadsDeeply, expr.range);
      break;
    case Expr::Kind::Call:
      for (const Effect effect : allEffects)
        if (const auto &inner = summaries_[expr.function][effect]; inner && !summary[effect])
          summary[effect] = inner->owner ? Evidence{expr.range, inner->origin, inner->owner}
                                         : Evidence{expr.range, inner->here, expr.function};
      break;
    case Expr::Kind::Builtin:
      if (expr.builtin->blocks())
        note(summary, Waits, expr.range);
      else if (expr.builtin->effect == Builtin::Effect::Clock)
        note(summary, ReadsClock, expr.range);
      else if (expr.builtin->effect == Builtin::Effect::Writes)
        changes(expr.operands[0]);
      else if (expr.builtin->effect != Builtin::Effect::Pure)
        changes(nullptr);
      break;
    default: break;
    }
  }

  Summary summaryOf(Expr &root) {
    Summary summary;
    hir::forEachExpr(root, [&](const Expr &expr) { add(summary, expr, true); });
    return summary;
  }

  /// True if it found something new.
  bool summarise(Function &function) {
    Summary summary = summaries_[&function];
    hir::forEachStmt(*function.body, [&](const Stmt &stmt) {
      if (stmt.kind == Stmt::Kind::Delay || stmt.kind == Stmt::Kind::Select) note(summary, Waits, stmt.range);
      if (stmt.kind == Stmt::Kind::Terminate) note(summary, Changes, stmt.range);
    });
    hir::forEachExpr(*function.body, [&](const Expr &expr) { add(summary, expr, false); });
    bool grew = false;
    for (const Effect effect : allEffects) grew |= summary[effect] && !summaries_[&function][effect];
    summaries_[&function] = summary;
    function.blocks = summary[Waits].has_value();
    return grew;
  }

  void summarise(const Cycle &cycle) {
    for (bool grew = true; grew;) {
      grew = false;
      for (Function *function : cycle) grew |= summarise(*function) && function->recursive;
    }
    for (Function *function : cycle)
      for (const Function *callee : function->callees)
        function->reachesRecursiveBlocking |= callee->reachesRecursiveBlocking || (callee->recursive && callee->blocks);
  }

  static void annotate(Expr &expr) {
    const Builtin *builtin = expr.builtin;
    expr.blocks = builtin ? builtin->blocks() : expr.kind == Expr::Kind::Call && expr.function->blocks;
    expr.disturbs =
        expr.blocks || expr.kind == Expr::Kind::Call || (builtin && builtin->effect == Builtin::Effect::Writes);
    if ((expr.kind == Expr::Kind::Assign || expr.kind == Expr::Kind::Update) && expr.type->isCounted()) {
      expr.disturbs = true;
      expr.rebinds = expr.operands[0]->kind == Expr::Kind::Variable;
    }
    for (const Expr *operand : expr.operands) {
      expr.blocks |= operand->blocks;
      expr.disturbs |= operand->disturbs;
      expr.rebinds |= operand->rebinds;
    }
  }

  bool forbid(const Summary &summary, Effect effect, const std::string &what) {
    if (!summary[effect]) return false;
    constexpr Diag complaints[] = {Diag::BlockingNotAllowed, Diag::EffectNotAllowed, Diag::ClockNotAllowed,
                                   Diag::TextNotAllowed};
    const Evidence &evidence = *summary[effect];
    diagnostics_.report(complaints[effect], evidence.here, {what});
    if (evidence.owner) diagnostics_.report(Diag::EffectIsHere, evidence.origin, {evidence.owner->name});
    return true;
  }

  void forbidUpTo(Effect last, const Summary &summary, const std::string &what) {
    for (const Effect effect : allEffects)
      if (forbid(summary, effect, what) || effect == last) return;
  }

  void checkBody(Function &function) {
    if (function.role == Function::Role::Final) forbid(summaries_[&function], Waits, "a 'final' block");
    hir::forEachStmt(*function.body, [&](const Stmt &stmt) {
      for (const hir::Case &choice : stmt.cases)
        if (choice.kind == hir::Case::Kind::Until)
          forbidUpTo(ReadsDeeply, summaryOf(*choice.expression), "the condition of 'wait until'");
    });
    hir::forEachExpr(*function.body, [&](Expr &expr) {
      annotate(expr);
      if (expr.kind == Expr::Kind::Filter && expr.function)
        forbidUpTo(ReadsClock, summaries_[expr.function], "a 'where' filter");
    });
  }

  hir::Program &program_;
  Diagnostics &diagnostics_;
  std::unordered_map<const Function *, Summary> summaries_;
};

bool canInterrupt(const Expr &expr) {
  if (!expr.builtin) return false;
  for (size_t i = 0; i < expr.operands.size(); i++) {
    const Expr *constant = hir::knownConstant(*expr.operands[i]);
    if (expr.builtin->parameters[expr.positions[i]].name == "preempt" && (!constant || constant->integer)) return true;
  }
  return expr.builtin->effect == Builtin::Effect::Interrupts;
}

} // namespace

void checkEffects(hir::Program &program, const std::vector<Cycle> &cycles, Diagnostics &diagnostics) {
  EffectChecker(program, diagnostics).run(cycles);
  const auto findInterrupts = [&](const Expr &expr) { program.interruptible |= canInterrupt(expr); };
  for (Function *function : program.live) hir::forEachExpr(*function->body, findInterrupts);
}

} // namespace slangsim::effects
