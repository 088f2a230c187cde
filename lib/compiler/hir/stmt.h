// Checked statements. They are fewer than a model can write: every loop is a Loop, and every wait but a plain delay or
// call is a Select.
#pragma once

#include "compiler/hir/expr.h"

namespace slangsim::hir {

struct Stmt;

/// A scope: its variables and holds end with it.
struct Block {
  std::vector<Stmt *> statements;
};
/// Evaluates the variable's initialiser.
struct Declare {
  Variable *variable;
};
struct Evaluate {
  Expr *expression;
};
/// `otherwise` may be null.
struct If {
  Expr *condition;
  Stmt *then, *otherwise;
};
/// All but `body` may be null. `continue` goes to the step.
struct Loop {
  Expr *condition;
  Stmt *body;
  Expr *step;
  /// Whether the first pass comes before the first test.
  bool testsLast = false;
};
struct Break {};
struct Continue {};
/// `value` may be null.
struct Return {
  Expr *value;
};
struct Terminate {};
struct Delay {
  /// A long or a float.
  Expr *duration;
};

/// What makes a case that stands under `if` or `for` into any number of cases.
struct Instances {
  /// Run once, on entry: declares `records` and `index`, and adds to that array an object for each instance.
  std::vector<Stmt *> collect;
  Variable *records, *index;
  /// Declares the variables that the case's expression and body use, from `records[index]`.
  std::vector<Stmt *> unpack;
};

struct Case {
  enum class Kind { Call, Delay, Until, Default };
  Kind kind;
  SourceRange range;
  /// The blocking BuiltinCall, the duration or the condition; null for Default.
  Expr *expression = nullptr;
  /// Receives the call's result; may be null.
  Variable *result = nullptr;
  /// An acquire's hold lasts for its body. May be null.
  Stmt *body = nullptr;
  std::optional<Instances> instances;
  /// For a Delay that is written as a call of a built-in that DELAYS. `expression` is then its argument.
  const Builtin *delaysBy = nullptr;

  /// Makes this the case for a call that waits.
  void setCall(Expr *call) {
    const auto *node = call->as<BuiltinCall>();
    delaysBy = node && node->builtin->has(DELAYS) ? node->builtin : nullptr;
    kind = delaysBy ? Kind::Delay : Kind::Call;
    expression = delaysBy ? node->arguments.values[0] : call;
  }
};
/// An acquire with a block, and a `wait until`, are selects of one case.
struct Select {
  std::vector<Case> cases;
};
struct Try {
  Stmt *body;
  /// May be null.
  Variable *cause;
  Stmt *handler;
};

struct Stmt : OneOf<Block, Declare, Evaluate, If, Loop, Break, Continue, Return, Terminate, Delay, Select, Try> {
  SourceRange range;
};

} // namespace slangsim::hir
