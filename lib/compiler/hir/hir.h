// The checked program: names resolved, every expression typed, conversions explicit, and each function with an
// `object` or function parameter copied for what it is given. Fields marked "Effects" are set by that later pass.
#pragma once

#include "compiler/hir/builtins.h"
#include "compiler/hir/type.h"
#include "frontend/ast/ast.h"

#include <memory>
#include <set>

namespace slangsim::hir {

struct Expr;
struct Stmt;
struct Function;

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
  /// Whether anything changes it after its declaration.
  bool assigned = false;
  /// Effects: whether a `wait until` reads it.
  bool watched = false;

  bool isGlobal() const { return storage == Storage::Main || storage == Storage::Constant; }
};

/// Part of a printed or formatted text: `literal`, then the operand of the same number. Only the last may have the
/// style None, and so no operand.
struct TextPiece {
  enum class Style { None, Printed, Exact, Formatted };
  std::string literal;
  Style style = Style::None;
  /// For Formatted: a C conversion with no length modifier.
  std::string conversion;
};

struct Expr {
  /// Operands are evaluated in order. The five kinds from Variable to SignalValue are places, which can be assigned.
  enum class Kind {
    Constant,    ///< `integer`, `real` or `text`, by type; for any other counted type, null.
    Variable,    ///< `variable`
    Field,       ///< Field number `integer` of operand 0.
    Element,     ///< array, index
    Entry,       ///< map, key
    SignalValue, ///< signal
    Convert,     ///< A number or bool as another, checked if it may not fit.
    Negate,
    Not,
    Binary, ///< Arithmetic or comparison by `op`, on operands of one type.
    And,
    Or,
    Conditional,
    Assign,      ///< place, value
    Update,      ///< place `op`= value, computed in the value's type. If `postfix`, it gives the old value.
    Length,      ///< array
    NewArray,    ///< elements
    FilledArray, ///< length, value; a value of a shared type is evaluated for each element.
    NewMap,
    NewObject, ///< Operand i is field number positions[i].
    NewSignal, ///< initial value
    Call,      ///< `function`; operand i is parameter number positions[i].
    Spawn,     ///< Likewise.
    Builtin,   ///< Likewise, of `builtin`.
    Filter,    ///< `function`, as the `where` of a get.
    Text,      ///< The string that `pieces` make.
    Print,     ///< Prints what `pieces` make.
    Assert,    ///< condition, message; the message is evaluated only on failure.
  };

  Kind kind;
  const Type *type;
  SourceRange range;
  std::vector<Expr *> operands;

  int64_t integer = 0;
  double real = 0;
  /// Also the name of the variable that a new signal, resource... is made for.
  std::string text;
  ast::BinaryOp op = ast::BinaryOp::Add;
  SourceRange opRange;
  bool postfix = false;
  /// Of a Convert that the source does not write; of an edge, that it stands for the `wait` around it.
  bool implicit = false;
  Variable *variable = nullptr;
  Function *function = nullptr;
  const Builtin *builtin = nullptr;
  std::vector<unsigned> positions;
  std::vector<TextPiece> pieces;

  /// Effects: whether evaluating it may wait; may run other code or free a value; may assign a local reference.
  bool blocks = false, disturbs = false, rebinds = false;

  bool isPlace() const { return kind >= Kind::Variable && kind <= Kind::SignalValue; }
};

struct Case {
  enum class Kind { Call, Delay, Until, Default };
  Kind kind;
  SourceRange range;
  /// The blocking Builtin, the duration or the condition.
  Expr *expression = nullptr;
  /// Receives the call's result; may be null.
  Variable *result = nullptr;
  /// An acquire's hold lasts for its body. May be null.
  Stmt *body = nullptr;
};

struct Stmt {
  enum class Kind {
    Block,    ///< `children`, in a scope of their own.
    Declare,  ///< `variable`, with its initialiser in `expression`.
    Evaluate, ///< `expression`
    If,       ///< On `expression`, children[0], or else any children[1].
    Loop,     ///< While any `expression` holds: children[0], then any `step`.
    Break,
    Continue,
    Return, ///< With any `expression`.
    Terminate,
    Delay,  ///< For `expression`, a long or a float.
    Select, ///< `cases`. An acquire with a block, and a `wait until`, are selects of one case.
    Try,    ///< children[0], with children[1] as its handler and any `variable` as the cause.
  };

  Kind kind;
  SourceRange range;
  Expr *expression = nullptr;
  std::vector<Stmt *> children;
  Expr *step = nullptr;
  Variable *variable = nullptr;
  std::vector<Case> cases;
};

struct Function {
  enum class Role { Function, Init, Always, Final };

  std::string name;
  Role role;
  /// Of its name or keyword.
  SourceRange range;
  const Type *result;
  /// Without function parameters, which are part of what it is a copy for.
  std::vector<Variable *> parameters;
  Stmt *body = nullptr;

  /// Effects: whether it may wait; may call itself; may call something that both waits and calls itself.
  bool blocks = false, recursive = false, reachesRecursiveBlocking = false;
  /// Effects: whether a `wait until` calls it.
  bool watched = false;
  /// Effects: a thread whose steps touch nothing that another's can.
  bool isolated = false;
  /// Effects: what it calls, not counting what it spawns.
  std::vector<Function *> callees;

  bool isThread() const { return role == Role::Init || role == Role::Always; }
};

/// A field, as an object's type and the field's number.
using FieldId = std::pair<const Type *, unsigned>;

struct Program {
  std::shared_ptr<Types> types;
  /// In source order.
  std::vector<Variable *> constants, variables;
  /// With the final blocks, in source order.
  std::vector<Function *> threads;
  /// Of the word `main`.
  SourceRange range;
  std::set<FieldId> assignedFields;

  /// Effects: the constants, each after those that it needs.
  std::vector<Variable *> constantOrder;
  /// Effects: every function and thread that can run, callees before callers but for recursion.
  std::vector<Function *> live;
  /// Effects: whether any wait can be cut short by another process.
  bool interruptible = false;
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

/// The Constant that an expression is, or that it names if it is a `const`. Otherwise null.
inline const Expr *knownConstant(const Expr &expr) {
  const bool isConst = expr.kind == Expr::Kind::Variable && expr.variable->readOnly && !expr.variable->settable;
  const Expr *value = isConst ? expr.variable->initialiser : &expr;
  return value && value->kind == Expr::Kind::Constant ? value : nullptr;
}

/// The field that a Field expression names.
inline FieldId fieldOf(const Expr &field) { return {field.operands[0]->type, static_cast<unsigned>(field.integer)}; }

} // namespace slangsim::hir
