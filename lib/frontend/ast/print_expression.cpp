#include "frontend/ast/print_expression.h"

#include "frontend/ast/operators.h"

#include <charconv>
#include <cmath>
#include <span>

namespace slangsim::ast {
namespace {

template <class Items, class Print> std::string commaSeparated(const Items &items, Print print) {
  std::string text;
  for (const auto &item : items) text += (text.empty() ? "" : ", ") + print(item);
  return text;
}

std::string sourceOfTypes(std::span<const Type> types) {
  return commaSeparated(types, [](const Type &type) { return sourceOf(type); });
}

std::string sourceOfFunction(const Type &type, const std::string &name) {
  return "func " + sourceOf(type.arguments[0]) + ' ' + name + '(' +
         sourceOfTypes(std::span(type.arguments).subspan(1)) + ')';
}

const Type &withoutDimensions(const Type &type) {
  return type.kind == Type::Kind::Array ? withoutDimensions(type.arguments[0]) : type;
}

/// `a[] = [1]`
std::string declaratorOf(const Variable &variable) {
  std::string text = variable.name.text;
  for (const Type *type = &variable.type; type->kind == Type::Kind::Array; type = type->arguments.data()) text += "[]";
  if (variable.type.kind == Type::Kind::Function) text = sourceOfFunction(variable.type, text);
  return variable.value ? text + " = " + sourceOf(*variable.value) : text;
}

struct Printed {
  std::string text;
  Precedence precedence = Precedence::Postfix;
};

Printed printNumber(std::string text) {
  const bool negative = text.front() == '-';
  return {std::move(text), negative ? Precedence::Prefix : Precedence::Postfix};
}

class ExpressionPrinter {
public:
  /// In parentheses if it binds looser than `loosest`.
  std::string print(const Expr &expr, Precedence loosest = Precedence::Assignment) const {
    Printed printed = std::visit(*this, expr.node);
    return printed.precedence < loosest ? '(' + printed.text + ')' : std::move(printed.text);
  }

  Printed operator()(const IntegerLiteral &literal) const {
    if (!literal.isLongBits) return printNumber(std::to_string(literal.value));
    char digits[16];
    return {"0x" +
            std::string(digits, std::to_chars(digits, std::end(digits), static_cast<uint64_t>(literal.value), 16).ptr)};
  }

  Printed operator()(const FloatLiteral &literal) const {
    if (std::isnan(literal.value)) return {"0.0 / 0.0", Precedence::Product};
    if (std::isinf(literal.value)) return {literal.value > 0 ? "1.0 / 0.0" : "-1.0 / 0.0", Precedence::Product};
    char digits[32];
    const std::string shortest(digits, std::to_chars(digits, std::end(digits), literal.value).ptr);
    return printNumber(shortest.find_first_of(".e") == std::string::npos ? shortest + ".0" : shortest);
  }

  Printed operator()(const BoolLiteral &literal) const { return {literal.value ? "true" : "false"}; }

  Printed operator()(const StringLiteral &literal) const {
    constexpr std::string_view escaped = "\\\"\n\r\t\b";
    constexpr std::string_view letters = "\\\"nrtb";
    std::string text = "\"";
    for (const char byte : literal.value) {
      const size_t escape = escaped.find(byte);
      text += escape == std::string_view::npos ? std::string{byte} : std::string{'\\', letters[escape]};
    }
    return {text + '"'};
  }

  Printed operator()(const Identifier &identifier) const { return {identifier.name}; }

  Printed operator()(const ArrayLiteral &array) const {
    return {'[' + commaSeparated(array.elements, [&](const ExprPtr &element) { return print(*element); }) + ']'};
  }

  Printed operator()(const ObjectLiteral &object) const { return {"object" + sourceOf(object.fields)}; }

  Printed operator()(const Unary &unary) const { return printPrefix(spelling(unary.op), *unary.operand); }

  Printed operator()(const Binary &binary) const {
    const Precedence level = precedenceOf(binary.op);
    const auto *left = std::get_if<Binary>(&binary.left->node);
    const bool mixesLogic = level == Precedence::TightLogic && left && left->op != binary.op;
    return {print(*binary.left, mixesLogic ? tighterThan(level) : level) + ' ' + spelling(binary.op) + ' ' +
                print(*binary.right, tighterThan(level)),
            level};
  }

  Printed operator()(const Conditional &choice) const {
    return {print(*choice.condition, Precedence::Or) + " ? " + print(*choice.ifTrue) + " : " +
                print(*choice.ifFalse, Precedence::Conditional),
            Precedence::Conditional};
  }

  Printed operator()(const Assign &assign) const {
    return {print(*assign.target, Precedence::Or) + ' ' + (assign.op ? spelling(*assign.op) : "") + "= " +
                print(*assign.value),
            Precedence::Assignment};
  }

  Printed operator()(const Increment &increment) const {
    const char *op = increment.step > 0 ? "++" : "--";
    return increment.prefix ? printPrefix(op, *increment.target) : Printed{printBeforeSuffix(*increment.target) + op};
  }

  Printed operator()(const Call &call) const {
    const auto printArgument = [&](const Argument &argument) {
      const bool isLambda = std::holds_alternative<Lambda>(argument.value->node);
      return (argument.name ? argument.name->text + '=' : "") +
             print(*argument.value, isLambda ? Precedence::Assignment : Precedence::Conditional);
    };
    return {call.callee.text + '(' + commaSeparated(call.arguments, printArgument) + ')'};
  }

  Printed operator()(const Spawn &spawn) const { return {"spawn " + (*this)(spawn.call).text}; }

  Printed operator()(const Index &index) const {
    return {printBeforeSuffix(*index.container) + '[' + print(*index.index) + ']'};
  }

  Printed operator()(const Member &member) const {
    return {printBeforeSuffix(*member.object) + '.' + member.field.text};
  }

  Printed operator()(const Lambda &lambda) const {
    const std::string names = commaSeparated(lambda.parameters, [](const Name &name) { return name.text; });
    return {(lambda.parameters.size() == 1 ? names : '(' + names + ')') + " => " + print(*lambda.body),
            Precedence::Assignment};
  }

private:
  static bool isNumber(const Expr &expr) {
    return std::holds_alternative<IntegerLiteral>(expr.node) || std::holds_alternative<FloatLiteral>(expr.node);
  }

  Printed printPrefix(const std::string &op, const Expr &operand) const {
    const std::string text = print(operand, Precedence::Prefix);
    // Two signs side by side would read as `--` or `++`, and a minus before a number as part of it.
    const bool fuses = (op != "!" && text.front() == op.back()) || (op == "-" && isNumber(operand));
    return {fuses ? op + '(' + text + ')' : op + text, Precedence::Prefix};
  }

  /// A point would run into a number.
  std::string printBeforeSuffix(const Expr &operand) const {
    return isNumber(operand) ? '(' + print(operand) + ')' : print(operand, Precedence::Postfix);
  }
};

} // namespace

std::string sourceOf(const Expr &expr) { return ExpressionPrinter().print(expr); }

std::string sourceOf(const Type &type) {
  switch (type.kind) {
  case Type::Kind::Array: return sourceOf(type.arguments[0]) + "[]";
  case Type::Kind::Signal: return "signal " + sourceOf(type.arguments[0]);
  case Type::Kind::Function: return sourceOfFunction(type, "f");
  case Type::Kind::Named: break;
  }
  return type.arguments.empty() ? type.name : type.name + '<' + sourceOfTypes(type.arguments) + '>';
}

std::string sourceOf(const Variable &variable) {
  if (variable.type.kind == Type::Kind::Function) return declaratorOf(variable);
  return sourceOf(withoutDimensions(variable.type)) + ' ' + declaratorOf(variable);
}

std::string sourceOf(const std::vector<Variable> &variables) {
  return '(' + commaSeparated(variables, [](const Variable &variable) { return sourceOf(variable); }) + ')';
}

std::string sourceOf(const Declare &declaration) {
  std::string text;
  std::string sharedType;
  for (const Variable &variable : declaration.variables) {
    const std::string type = sourceOf(withoutDimensions(variable.type));
    if (type == sharedType) {
      text += ", " + declaratorOf(variable);
      continue;
    }
    // Only a translator puts different types in one declaration.
    if (!text.empty()) text += "; ";
    text += (declaration.constant ? "const " : "") + sourceOf(variable);
    sharedType = type;
  }
  return text;
}

} // namespace slangsim::ast
