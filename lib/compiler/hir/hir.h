// HIR, the checked program: names resolved, every expression typed, conversions explicit, and each function with an
// `object` or function parameter copied for what it is given. Fields marked "Effects" are set by that later pass.
#pragma once

#include "compiler/hir/stmt.h"

#include <memory>
#include <set>

namespace slangsim::hir {

struct Variable {
  enum class Storage { Local, Parameter, Main, Constant };

  /// Empty for one that the compiler made.
  std::string name;
  const Type *type;
  Storage storage;
  SourceRange range;
  /// Null for a parameter, and for what a select or a handler receives.
  Expr *initialiser = nullptr;
  bool readOnly = false;
  /// A `param`.
  bool settable = false;
  /// A lambda's copy of a variable from around it.
  bool captured = false;
  /// Whether anything changes it after its declaration.
  bool assigned = false;
  /// Effects: whether a `wait until` reads it.
  bool watched = false;
  /// Effects: for a parameter of a function that waits, the unchanging global that all its callers pass; or null.
  const Variable *fixedTo = nullptr;

  bool isGlobal() const { return storage == Storage::Main || storage == Storage::Constant; }
};

struct Function {
  enum class Role { Function, Init, Always, Final };

  std::string name;
  Role role;
  /// Of its name or keyword.
  SourceRange range;
  const Type *result;
  /// Without function parameters, which are part of what it is a copy for. What lambdas among them capture comes last.
  std::vector<Variable *> parameters;
  Stmt *body = nullptr;
  /// For one that the compiler made in place of a built-in: the flags that say what a call does to its arguments.
  unsigned builtinFlags = PURE;

  /// Effects: whether it may wait; may call itself; may call something that both waits and calls itself.
  bool blocks = false, recursive = false, reachesRecursiveBlocking = false;
  /// Effects: whether a `wait until` calls it.
  bool watched = false;
  /// Effects: whether it can run in a process whose waits may be cut short.
  bool interruptible = false;
  /// Effects: a thread whose steps touch nothing that another's can.
  bool isolated = false;
  /// Effects: what it calls, not counting what it spawns.
  std::vector<Function *> callees;

  bool isThread() const { return role == Role::Init || role == Role::Always; }
};

/// A field, as an object's type and the field's number.
using FieldId = std::pair<const Type *, unsigned>;

/// What a param says of itself besides its type and default.
struct ParamDetails {
  /// Both null, or both constants of the param's type.
  const Expr *low = nullptr, *high = nullptr;
  std::string rangeText, description;
};

/// What the calls of `emit` with one name write.
struct Table {
  std::string name;
  std::vector<std::string> columns;
  /// By column. Where numbers mix, the widest.
  std::vector<const Type *> types;
};

/// What a program may use of the runtime. runtime/core/features.h explains all but the first.
struct Features {
  /// Whether any hold can be evicted.
  bool preempts = false;
  bool watches = false, rivals = false, ranks = false, oddHolds = false, signals = false;
};

struct Program {
  std::shared_ptr<Types> types;
  /// In source order.
  std::vector<Variable *> constants, variables;
  /// With the final blocks, in source order.
  std::vector<Function *> threads;
  /// Of the word `main`.
  SourceRange range;
  std::set<FieldId> assignedFields;
  std::map<const Variable *, ParamDetails> params;
  std::vector<Table> tables;
  /// A bit for the id of each further metric that it reads.
  uint32_t furtherMetrics = 0;

  /// Effects: the constants, each after those that it needs.
  std::vector<Variable *> constantOrder;
  /// Effects: every function and thread that can run, callees before callers but for recursion.
  std::vector<Function *> live;
  /// Effects.
  Features features;
  /// Effects: what `wait until` conditions read, besides variables. Arrays and maps go by type.
  std::set<FieldId> watchedFields;
  std::set<const Type *> watchedContainers;

  /// Own the nodes.
  std::deque<Expr> allExprs;
  std::deque<Stmt> allStmts;
  std::deque<Variable> allVariables;
  std::deque<Function> allFunctions;
};

/// Whether the value of a constant, or of a variable of main, is exempt from reference counting. Isolated threads on
/// several cores can then share it.
inline bool isImmortal(const Variable &global) {
  return global.type->is(TypeKind::Signal) ||
         (!global.assigned && (global.type->is(TypeKind::String) || global.type->is(TypeKind::Array)));
}

/// The constant that an expression is, or that it names if it is a `const`. Otherwise null.
const Expr *knownConstant(const Expr &expr);
/// The same, if that is of this kind.
template <class Kind> const Kind *known(const Expr &expr) {
  const Expr *constant = knownConstant(expr);
  return constant ? constant->as<Kind>() : nullptr;
}

/// The variable that an expression is, or null.
inline Variable *variableOf(const Expr &expr) {
  const auto *reference = expr.as<VariableRef>();
  return reference ? reference->variable : nullptr;
}

/// The built-in that an expression calls, or null.
inline const Builtin *builtinOf(const Expr &expr) {
  const auto *call = expr.as<BuiltinCall>();
  return call ? call->builtin : nullptr;
}

inline FieldId fieldOf(const FieldRef &field) { return {field.object->type, field.number}; }

/// The object, array, map or signal that a place lies in; null for a variable, and for what is no place.
Expr *containerOf(const Expr &place);
/// The index or key of a place that has one, or null.
Expr *subscriptOf(const Expr &place);
/// The place that an Assign or Update writes, or null.
Expr *placeWrittenBy(const Expr &expr);

} // namespace slangsim::hir
