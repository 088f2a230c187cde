// Slang's syntax tree: what the parser and the three translators make, and what semantic analysis reads.
// Nodes are immutable and may be shared. Names are not yet resolved.
#pragma once

#include "frontend/source/source.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace slangsim::ast {

struct Expr;
struct Stmt;
using ExprPtr = std::shared_ptr<const Expr>;
using StmtPtr = std::shared_ptr<const Stmt>;

struct Name {
  std::string text;
  SourceRange range;
};

struct Type {
  enum class Kind {
    Named,    ///< `int`, `void`, `object`, `Job`, `map<K, V>`: `name`, with any `arguments`.
    Array,    ///< Of arguments[0]. `T a[]` and `T[] a` both give this.
    Signal,   ///< Of arguments[0]. `signal int a[]` is an array of signals.
    Function, ///< Of a parameter: arguments[0] is the result, and the rest are the parameters.
  };
  Kind kind = Kind::Named;
  std::string name;
  std::vector<Type> arguments;
  SourceRange range;
};

/// A variable, constant, parameter or field. `value` is its initialiser or default, or null.
struct Variable {
  Type type;
  Name name;
  ExprPtr value;
};

enum class UnaryOp { Negate, Plus, Not, Complement };

/// `And` and `Or` are `&&` and `||`; `TightAnd` and `TightOr` are `&` and `|`, which bind tighter than comparisons
/// and take bools or integers.
enum class BinaryOp {
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  TightAnd,
  TightOr,
  Xor,
  ShiftLeft,
  ShiftRight,
  ShiftRightUnsigned,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  Equal,
  NotEqual,
  And,
  Or,
};

/// A minus sign directly before a number is part of the literal, so that the lowest int and long can be written.
struct IntegerLiteral {
  int64_t value;
  /// Written as all 64 bits of a long, with the highest set.
  bool isLongBits = false;
};
struct FloatLiteral {
  double value;
};
struct BoolLiteral {
  bool value;
};
/// With its escapes resolved.
struct StringLiteral {
  std::string value;
};
struct Identifier {
  std::string name;
};
struct ArrayLiteral {
  std::vector<ExprPtr> elements;
};
/// `object(string name="Bob", int age)`
struct ObjectLiteral {
  std::vector<Variable> fields;
};
struct Unary {
  UnaryOp op;
  ExprPtr operand;
};
struct Binary {
  BinaryOp op;
  ExprPtr left, right;
  SourceRange opRange;
};
struct Conditional {
  ExprPtr condition, ifTrue, ifFalse;
};
/// `=`, or with `op`, `+=` and its kin.
struct Assign {
  std::optional<BinaryOp> op;
  ExprPtr target, value;
  SourceRange opRange;
};
/// `++` when `step` is 1, `--` when it is -1.
struct Increment {
  int step;
  bool prefix;
  ExprPtr target;
};
struct Argument {
  std::optional<Name> name;
  ExprPtr value;
};
/// Also a cast (`int(x)`), the making of a named object (`Job(id=1)`), and `x.f(a)`, as `f(x, a)`.
struct Call {
  Name callee;
  std::vector<Argument> arguments;
};
struct Spawn {
  Call call;
};
struct Index {
  ExprPtr container, index;
};
/// Also `Colour.red`.
struct Member {
  ExprPtr object;
  Name field;
};
struct Lambda {
  std::vector<Name> parameters;
  ExprPtr body;
};

struct Expr {
  using Node =
      std::variant<IntegerLiteral, FloatLiteral, BoolLiteral, StringLiteral, Identifier, ArrayLiteral, ObjectLiteral,
                   Unary, Binary, Conditional, Assign, Increment, Call, Spawn, Index, Member, Lambda>;
  Node node;
  SourceRange range;
  /// Written in parentheses, which `range` then includes.
  bool parenthesised = false;
};

/// An empty statement (`;`) is an empty block.
struct Block {
  std::vector<StmtPtr> statements;
};
/// `int a = 1, b;` declares two.
struct Declare {
  std::vector<Variable> variables;
  bool constant = false;
};
struct Evaluate {
  ExprPtr expression;
};
/// `otherwise` may be null.
struct If {
  ExprPtr condition;
  StmtPtr then, otherwise;
};
struct While {
  ExprPtr condition;
  StmtPtr body;
};
struct DoWhile {
  StmtPtr body;
  ExprPtr condition;
};
/// The `default` has no labels.
struct SwitchCase {
  std::vector<ExprPtr> labels;
  StmtPtr body;
  /// Of the keyword.
  SourceRange range;
};
struct Switch {
  ExprPtr subject;
  std::vector<SwitchCase> cases;
};
/// All but `body` may be null. `start` is a Declare or an Evaluate.
struct For {
  StmtPtr start;
  ExprPtr condition, step;
  StmtPtr body;
};
struct ForEach {
  Variable element;
  /// An array, a map or the name of an enum.
  ExprPtr array;
  StmtPtr body;
};
struct Break {};
struct Continue {};
/// `value` may be null.
struct Return {
  ExprPtr value;
};
struct Terminate {};
/// `#duration governed`; `governed` may be null.
struct Delay {
  ExprPtr duration;
  StmtPtr governed;
};
struct WaitUntil {
  ExprPtr condition;
};
/// `acquire(r) { ... }`: `request` is the Call.
struct Acquire {
  ExprPtr request;
  StmtPtr body;
};
/// `cause` is absent when the parenthesis is left out.
struct Try {
  StmtPtr body;
  std::optional<Variable> cause;
  StmtPtr handler;
};

struct SelectCase {
  enum class Kind {
    Call,    ///< `case get(c) {}`, or with `result`, `case Job j = get(c) {}`. Also `case j = get(c) {}`, an Assign.
    Delay,   ///< `case #5 {}`
    Until,   ///< `case wait until (x > 0) {}`
    Default, ///< `default {}`, with no `expression`.
  };
  Kind kind;
  /// Its `value` is null.
  std::optional<Variable> result;
  ExprPtr expression;
  StmtPtr body;
  /// Of the case without its guards and body.
  SourceRange range;
  /// The If, For and ForEach that it stands under, outermost first. Their own bodies are null.
  std::vector<StmtPtr> guards;
};
struct Select {
  std::vector<SelectCase> cases;
};

struct Stmt {
  using Node = std::variant<Block, Declare, Evaluate, If, Switch, While, DoWhile, For, ForEach, Break, Continue, Return,
                            Terminate, Delay, WaitUntil, Acquire, Try, Select>;
  Node node;
  SourceRange range;
};

struct Function {
  /// `void` when left out.
  Type result;
  Name name;
  std::vector<Variable> parameters;
  StmtPtr body;
  /// What run-time messages call it, if not its name. Only translators set it.
  std::string label;
};

/// `const` or, if `settable`, `param`.
struct Constant {
  Variable variable;
  bool settable = false;
  /// Of a param: the two ends of its `in low:high`, or null; and the comment at the end of its line.
  ExprPtr low, high;
  std::string description;
};
struct Enumerator {
  Name name;
  std::optional<int64_t> value;
};
struct Enum {
  Name name;
  std::vector<Enumerator> members;
};
/// `object Job(int id, float size = 1.0);`
struct Shape {
  Name name;
  std::vector<Variable> fields;
};

struct Thread {
  enum class Kind { Init, Always, Final };
  Kind kind;
  StmtPtr body;
  /// Of the keyword.
  SourceRange range;
  /// What messages and traces call it, if not its keyword. Only translators set it.
  std::string label;
};

struct Main {
  std::vector<Declare> declarations;
  std::vector<Thread> threads;
  /// Of the keyword.
  SourceRange range;
};

/// A whole program. What its imports declare comes before what it declares itself.
struct Program {
  std::vector<Enum> enums;
  std::vector<Shape> shapes;
  std::vector<Constant> constants;
  std::vector<Function> functions;
  Main main;
  /// Whether it was written in another language, whose author advice about Slang would not help.
  bool translated = false;
};

inline ExprPtr makeExpr(SourceRange range, Expr::Node node) {
  return std::make_shared<const Expr>(Expr{std::move(node), range});
}
inline StmtPtr makeStmt(SourceRange range, Stmt::Node node) {
  return std::make_shared<const Stmt>(Stmt{std::move(node), range});
}

/// The operator as it is written.
const char *spelling(BinaryOp op);
const char *spelling(UnaryOp op);

} // namespace slangsim::ast
