// Checked expressions. Each kind is a struct with named parts, and a part that is an expression is never null unless
// its comment says so. Parts are evaluated in the order in which they are declared.
#pragma once

#include "compiler/hir/builtins.h"
#include "compiler/hir/type.h"
#include "frontend/ast/ast.h"

#include <variant>

namespace slangsim::hir {

struct Expr;
struct Function;
struct Variable;

/// The values for a function's parameters or an object's fields.
struct Arguments {
  /// By the number of the parameter or field.
  std::vector<Expr *> values;
  /// Those numbers in the order of evaluation: as written, and then the defaults.
  std::vector<unsigned> order;

  Expr &operator[](size_t parameter) const { return *values[parameter]; }
  size_t size() const { return values.size(); }
  /// Makes `value` the next to be evaluated.
  void add(unsigned parameter, Expr *value) {
    if (values.size() <= parameter) values.resize(parameter + 1);
    values[parameter] = value;
    order.push_back(parameter);
  }
};

/// Stands for an expression whose error has been reported.
struct Invalid {};

// Constants

/// Also a bool or an enum's member.
struct IntegerConstant {
  int64_t value;
};
struct FloatConstant {
  double value;
};
struct StringConstant {
  std::string value;
};
/// An object or process with no value, or an argument that a built-in can do without.
struct Unset {};

// Places, which can be assigned

struct VariableRef {
  Variable *variable;
};
struct FieldRef {
  Expr *object;
  unsigned number;
};
struct ElementRef {
  Expr *array, *index;
};
struct EntryRef {
  Expr *map, *key;
};
/// Reading gives the published value, and assigning sets the next.
struct SignalValue {
  Expr *signal;
};

// Operators

/// A number or bool as another, checked if it may not fit; or a string as the enum's member of that name.
struct Convert {
  Expr *operand;
};
struct Negate {
  Expr *operand;
};
struct Not {
  Expr *operand;
};
/// Arithmetic, bits or a comparison, on operands of one type. Both are evaluated, also if they are bools.
struct Binary {
  ast::BinaryOp op;
  Expr *left, *right;
  SourceRange opRange;
};
/// In these three, only the parts that decide the result are evaluated.
struct And {
  Expr *left, *right;
};
struct Or {
  Expr *left, *right;
};
struct Conditional {
  Expr *condition, *ifTrue, *ifFalse;
};
struct Assign {
  Expr *place, *value;
};
/// `place op= value`, computed in the type of `value`.
struct Update {
  ast::BinaryOp op;
  Expr *place, *value;
  SourceRange opRange;
  /// Whether it gives the old value.
  bool postfix = false;
};
struct Length {
  Expr *array;
};

// New values

struct NewArray {
  std::vector<Expr *> elements;
};
/// `array(n, value)`. A value of a shared type is evaluated for each element, and so always after the length.
struct FilledArray {
  Arguments arguments;

  Expr &length() const { return arguments[0]; }
  Expr &value() const { return arguments[1]; }
};
struct NewMap {};
struct NewObject {
  Arguments fields;
};
struct NewSignal {
  Expr *initial;
  /// What messages and traces call it: the variable that it is made for.
  std::string label;
};

// Calls

struct Call {
  Function *function;
  Arguments arguments;
};
struct Spawn {
  Function *function;
  Arguments arguments;
};
struct BuiltinCall {
  const Builtin *builtin;
  Arguments arguments;
  /// As for NewSignal, if it makes a resource, a channel or the like. Or the table of an `emit`, or the text of
  /// what is required.
  std::string label;
};
/// An argument through which the runtime calls back into the model: the `where` of a get. The function takes an item,
/// and then each field of `captures`, which is an object or Unset, and is this expression's value.
struct Callback {
  Function *function;
  Expr *captures;
};
struct Assert {
  /// The message is evaluated only on failure.
  Expr *condition, *message;
};

// Text

/// `literal`, and then any `value`. All the values of a text are evaluated before any is written.
struct TextPiece {
  enum class Style { Printed, Exact, Formatted };
  std::string literal;
  /// May be null.
  Expr *value = nullptr;
  Style style = Style::Printed;
  /// For Formatted: a C conversion with no length modifier.
  std::string conversion;
};
/// The string that the pieces make.
struct Text {
  std::vector<TextPiece> pieces;
};
struct Print {
  std::vector<TextPiece> pieces;
};

/// For a handler that takes several kinds.
template <class Kind, class... Any>
concept AnyOf = (std::same_as<Kind, Any> || ...);

/// What expressions and statements have in common: being one of a closed set of kinds.
template <class... Kinds> struct OneOf {
  using Node = std::variant<Kinds...>;
  Node node;

  /// Null if it is of another kind.
  template <class Kind> Kind *as() { return std::get_if<Kind>(&node); }
  template <class Kind> const Kind *as() const { return std::get_if<Kind>(&node); }
  template <class... Any> bool is() const { return (std::holds_alternative<Any>(node) || ...); }
  /// Calls the one of `handlers` that takes its kind.
  template <class... Handlers> decltype(auto) visit(Handlers... handlers) const {
    struct Overloaded : Handlers... {
      using Handlers::operator()...;
    };
    return std::visit(Overloaded{handlers...}, node);
  }
};

struct Expr
    : OneOf<Invalid, IntegerConstant, FloatConstant, StringConstant, Unset, VariableRef, FieldRef, ElementRef, EntryRef,
            SignalValue, Convert, Negate, Not, Binary, And, Or, Conditional, Assign, Update, Length, NewArray,
            FilledArray, NewMap, NewObject, NewSignal, Call, Spawn, BuiltinCall, Callback, Assert, Text, Print> {
  const Type *type;
  SourceRange range;

  /// Effects: whether evaluating it may wait; may run other code or free a value; may assign a local reference.
  bool blocks = false, disturbs = false, rebinds = false;

  bool isConstant() const { return is<IntegerConstant, FloatConstant, StringConstant, Unset>(); }
  bool isPlace() const { return is<VariableRef, FieldRef, ElementRef, EntryRef, SignalValue>(); }
};

} // namespace slangsim::hir
