#include "compiler/effects/passes.h"
#include "compiler/hir/walk.h"

#include <algorithm>
#include <array>
#include <unordered_map>

namespace slangsim::effects {

using hir::Builtin;
using hir::Expr;
using hir::Function;
using hir::Stmt;

bool isPrivate(const Expr &container) {
  const hir::Variable *variable = hir::variableOf(container);
  if (!variable || variable->storage != hir::Variable::Storage::Local || variable->assigned || !variable->initialiser)
    return false;
  const Expr &made = *variable->initialiser;
  if (const auto *call = made.as<hir::Call>()) return call->function->builtinFlags & hir::FRESH;
  return made.is<hir::NewArray, hir::FilledArray, hir::NewMap, hir::NewObject>() ||
         (hir::builtinOf(made) && hir::builtinOf(made)->has(hir::FRESH));
}

namespace {

enum Effect { Waits, Changes, ReadsClock, ReadsDeeply, Draws, EffectCount };

/// Where an effect happens: `here` in the code at hand, and `origin` in `owner` if that is a call.
struct Evidence {
  SourceRange here, origin;
  const Function *owner = nullptr;
};

constexpr Effect allEffects[] = {Waits, Changes, ReadsClock, ReadsDeeply, Draws};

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
    expr.visit(
        [&](const hir::AnyOf<hir::Assign, hir::Update> auto &node) {
          const hir::Variable *variable = hir::variableOf(*node.place);
          if (!variable || ownVariablesCount || variable->isGlobal()) changes(hir::containerOf(*node.place));
        },
        [&](const hir::AnyOf<hir::Spawn, hir::Print> auto &) { changes(nullptr); },
        [&](const hir::Text &node) {
          // The text of an array or object reads all inside it, which a condition could not watch.
          for (const hir::TextPiece &piece : node.pieces)
            if (piece.value && piece.value->type->isShared()) note(summary, ReadsDeeply, expr.range);
        },
        [&](const hir::Call &node) {
          if (node.function->builtinFlags & hir::WRITES) changes(&node.arguments[0]);
          for (const Effect effect : allEffects)
            if (const auto &inner = summaries_[node.function][effect]; inner && !summary[effect])
              summary[effect] = inner->owner ? Evidence{expr.range, inner->origin, inner->owner}
                                             : Evidence{expr.range, inner->here, node.function};
        },
        [&](const hir::BuiltinCall &node) {
          const Builtin &builtin = *node.builtin;
          if (builtin.has(hir::WAITS)) note(summary, Waits, expr.range);
          if (builtin.has(hir::CLOCK)) note(summary, ReadsClock, expr.range);
          if (builtin.has(hir::DRAWS)) note(summary, Draws, expr.range);
          // What an expansion does to its argument counts where it is called.
          if (builtin.has(hir::WRITES) && !builtin.has(hir::INTERNAL)) changes(&node.arguments[0]);
          if (builtin.has(hir::EFFECT | hir::PRINTS | hir::SHOWS)) changes(nullptr);
        },
        [](const auto &) {});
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
      if (stmt.is<hir::Delay, hir::Select>()) note(summary, Waits, stmt.range);
      if (stmt.is<hir::Terminate>()) note(summary, Changes, stmt.range);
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
    const Builtin *builtin = hir::builtinOf(expr);
    const auto *call = expr.as<hir::Call>();
    expr.blocks = builtin ? builtin->has(hir::WAITS) : call && call->function->blocks;
    expr.disturbs = expr.blocks || call || (builtin && builtin->has(hir::WRITES));
    if (const Expr *place = hir::placeWrittenBy(expr); place && expr.type->isCounted()) {
      expr.disturbs = true;
      expr.rebinds = place->is<hir::VariableRef>();
    }
    hir::forEachOperand(expr, [&](const Expr &operand) {
      expr.blocks |= operand.blocks;
      expr.disturbs |= operand.disturbs;
      expr.rebinds |= operand.rebinds;
    });
  }

  bool forbid(const Summary &summary, Effect effect, const std::string &what) {
    if (!summary[effect]) return false;
    constexpr Diag complaints[] = {Diag::BlockingNotAllowed, Diag::EffectNotAllowed, Diag::ClockNotAllowed,
                                   Diag::TextNotAllowed, Diag::DrawInCondition};
    const Evidence &evidence = *summary[effect];
    diagnostics_.report(complaints[effect], evidence.here, {what});
    if (evidence.owner) diagnostics_.report(Diag::EffectIsHere, evidence.origin, {evidence.owner->name});
    return true;
  }

  /// Reports the first of them that the summary has.
  void forbidAny(std::initializer_list<Effect> effects, const Summary &summary, const std::string &what) {
    for (const Effect effect : effects)
      if (forbid(summary, effect, what)) return;
  }

  void checkBody(Function &function) {
    if (function.role == Function::Role::Final) forbid(summaries_[&function], Waits, "a 'final' block");
    hir::forEachCondition(*function.body, [&](Expr &condition) {
      forbidAny({Waits, Changes, ReadsClock, ReadsDeeply, Draws}, summaryOf(condition),
                "the condition of 'wait until'");
    });
    hir::forEachExpr(*function.body, [&](Expr &expr) {
      annotate(expr);
      const auto *call = expr.as<hir::BuiltinCall>();
      for (size_t i = 0; call && i < call->arguments.size(); i++) {
        const auto *callback = call->arguments[i].as<hir::Callback>();
        if (!callback) continue;
        // A key is asked at one known moment, and so may read the clock.
        if (call->builtin->parameters[i].type.form == hir::TypePattern::Form::Key)
          forbidAny({Waits, Changes, Draws}, summaries_[callback->function], "a 'least' key");
        else
          forbidAny({Waits, Changes, ReadsClock, Draws}, summaries_[callback->function], "a 'where' filter");
      }
    });
  }

  hir::Program &program_;
  Diagnostics &diagnostics_;
  std::unordered_map<const Function *, Summary> summaries_;
};

} // namespace

void checkEffects(hir::Program &program, const std::vector<Cycle> &cycles, Diagnostics &diagnostics) {
  EffectChecker(program, diagnostics).run(cycles);
}

} // namespace slangsim::effects
