#include "frontend/ast/operators.h"
#include "frontend/cal/translator.h"
#include "frontend/parsing/grammar.h"
#include "frontend/parsing/literals.h"
#include "support/spelling.h"

#include <algorithm>
#include <charconv>

namespace slangsim::cal {
namespace {

using ast::BinaryOp;
using ast::Precedence;

/// In the order of `Type`.
constexpr std::string_view typeNames[] = {"bool", "char", "int", "string", "grid", "direction", "actor_type", "void"};

/// The result of `op` on two operands of the type `operands`, or Faulty.
Type resultOf(BinaryOp op, Type operands) {
  const auto givesIf = [](Type result, bool allowed) { return allowed ? result : Type::Faulty; };
  switch (ast::precedenceOf(op)) {
  case Precedence::Or:
  case Precedence::And: return givesIf(Type::Bool, operands == Type::Bool);
  case Precedence::Equality: return givesIf(Type::Bool, operands != Type::Grid && operands != Type::Void);
  case Precedence::Ordering:
    return givesIf(Type::Bool, operands == Type::Int || operands == Type::Char || operands == Type::String);
  default: return givesIf(operands, operands == Type::Int || (operands == Type::String && op == BinaryOp::Add));
  }
}

} // namespace

Type Translator::typeOf(Parser::TypeContext *type) {
  return static_cast<Type>(std::ranges::find(typeNames, type->getText()) - typeNames);
}

std::string Translator::spelling(Type type) { return std::string(typeNames[static_cast<int>(type)]); }

ExprPtr Translator::require(const Value &value, Type wanted, const std::string &role) {
  if (value.type != wanted && value.type != Type::Faulty && wanted != Type::Faulty)
    fail(Diag::CalWrongType, value.expression->range, {role, spelling(wanted), spelling(value.type)});
  return value.expression;
}

ExprPtr Translator::translate(Parser::ExpressionContext *expression, Type wanted, const std::string &role) {
  return require(translate(expression), wanted, role);
}

Translator::Value Translator::translate(Parser::ExpressionContext *expression) {
  if (expression->value()) return translate(expression->value());
  const At at{rangeOf(expression)};
  const ast::Name name = nameOf(expression->NAME());
  const Value value = translate(expression->expression());
  const Variable *variable = findVariable(name.text);
  if (!variable)
    return actorNumbers_.contains(name.text) ? fail(Diag::CalActorAssigned, name.range, {name.text})
                                             : translateName(name);

  ExprPtr assigned =
      at.assign(at.id(variable->name), require(value, variable->type, "the value of '" + name.text + "'"));
  if (variable->name != variable->oldName) {
    assigned_.insert(variable->name);
    if (!automaton_.byStrips)
      assigned = at.assign(at.index(inWorld(at, variable->name), inWorld(at, "place")), assigned);
  }
  return {assigned, variable->type};
}

Translator::Value Translator::translate(Parser::ValueContext *value) {
  if (!value->op) return translate(value->primary());
  const At at{rangeOf(value)};
  const parsing::Token &op = parsing::tokenOf(value->op);
  const auto refuse = [&](const std::string &types) {
    return fail(Diag::CalBadOperands, op.range, {op.getText(), "'" + types + "'"});
  };

  const std::vector<Parser::ValueContext *> operands = value->value();
  const bool negates = op.text == "-" && operands.size() == 1;
  if (negates && operands[0]->start->getType() == Parser::INTEGER)
    return translateInteger(parsing::tokenOf(operands[0]->start), true, at.range);
  Value left = translate(operands.front());
  if (operands.size() == 1) {
    if (left.type == Type::Faulty) return left;
    if (negates ? left.type != Type::Int && left.type != Type::Char : left.type != Type::Bool)
      return refuse(spelling(left.type));
    return {at.unary(negates ? ast::UnaryOp::Negate : ast::UnaryOp::Not, left.expression), left.type};
  }

  const Value right = translate(operands.back());
  if (left.type == Type::Faulty || right.type == Type::Faulty) return {left.expression};
  const BinaryOp binary = *ast::binaryOpSpelled(op.text);
  const Type result = left.type == right.type ? resultOf(binary, left.type) : Type::Faulty;
  if (result == Type::Faulty) return refuse(spelling(left.type) + "' and '" + spelling(right.type));
  return {at.expr(ast::Binary{binary, left.expression, right.expression, op.range}), result};
}

Translator::Value Translator::translate(Parser::PrimaryContext *primary) {
  const At at{rangeOf(primary)};
  const parsing::Token &first = parsing::tokenOf(primary->start);
  switch (first.type) {
  case Parser::INTEGER: return translateInteger(first, false, at.range);
  case Parser::BOOLEAN: return {at.boolean(first.text == "true"), Type::Bool};
  case Parser::STRING: return {at.string(parsing::stringValue(first, diagnostics_)), Type::String};
  case Parser::CHARACTER: {
    const std::string text = parsing::stringValue(first, diagnostics_);
    return text.size() == 1 ? Value{at.integer(text[0]), Type::Char} : fail(Diag::CalBadCharacter, at.range);
  }
  case Parser::NAME: return primary->call() ? translate(primary->call()) : translateName(nameOf(primary->NAME()));
  default: break;
  }
  if (primary->direction()) return {at.id(first.text == "this" ? "center" : first.getText()), Type::Direction};
  return primary->grid() ? translate(primary->grid()) : translate(primary->expression());
}

Translator::Value Translator::translate(Parser::GridContext *grid) {
  Exprs rows;
  const size_t width = grid->row(0)->NAME().size();
  for (Parser::RowContext *row : grid->row()) {
    Exprs cells;
    for (antlr4::tree::TerminalNode *cell : row->NAME())
      cells.push_back(require(translateName(nameOf(cell)), Type::Actor, "a cell of a grid"));
    if (cells.size() != width)
      fail(Diag::CalRaggedGrid, rangeOf(row), {std::to_string(cells.size()), std::to_string(width)});
    rows.push_back(At{rangeOf(row)}.array(std::move(cells)));
  }
  return {At{rangeOf(grid)}.array(std::move(rows)), Type::Grid};
}

Translator::Value Translator::translateInteger(const parsing::Token &digits, bool negated, SourceRange range) {
  const std::string text = (negated ? "-" : "") + digits.getText();
  int32_t number = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), number).ec != std::errc())
    return fail(Diag::CalIntegerTooLarge, range, {parsing::inQuotes(text)});
  return {At{range}.integer(number), Type::Int};
}

Translator::Value Translator::translateName(const ast::Name &name) {
  const At at{name.range};
  if (const Variable *variable = findVariable(name.text)) {
    if (acting_ && assigned_.contains(variable->name))
      diagnostics_.report(Diag::CalReadsOldValue, name.range, {name.text});
    return {at.id(variable->oldName), variable->type};
  }
  if (actorNumbers_.contains(name.text)) return {at.id(variableNames_.of(name.text)), Type::Actor};

  std::vector<std::string> known(std::begin(directions), std::end(directions));
  known.insert(known.end(), {"true", "false"});
  for (const auto &[actor, number] : actorNumbers_) known.push_back(actor);
  for (const auto &scope : scopes_)
    for (const auto &[text, variable] : scope) known.push_back(text);
  return fail(Diag::CalUnknownName, name.range, {name.text, didYouMean(name.text, known)});
}

const Translator::Variable *Translator::findVariable(const std::string &name) const {
  for (auto scope = scopes_.rbegin(); scope != scopes_.rend(); ++scope)
    if (const auto found = scope->find(name); found != scope->end()) return &found->second;
  return nullptr;
}

} // namespace slangsim::cal
