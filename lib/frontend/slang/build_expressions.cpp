// Most of a parse tree is expressions, so this file finds children by position. The generated accessors would search
// for each one with dynamic_cast.
#include "frontend/slang/builder.h"

#include "frontend/parsing/literals.h"

namespace slangsim::slang {
namespace {

using parsing::rangeOf;
using parsing::Token;
using parsing::tokenOf;

template <class Rule> Rule *childAt(antlr4::ParserRuleContext *parent, size_t position) {
  return static_cast<Rule *>(parent->children[position]);
}

const Token &terminalAt(antlr4::ParserRuleContext *parent, size_t position) {
  return tokenOf(childAt<antlr4::tree::TerminalNode>(parent, position));
}

/// The children of a `value` up to any `?`, which brings four more.
size_t binaryChildren(Parser::ValueContext *value) {
  const size_t count = value->children.size();
  const bool conditional = count >= 5 && dynamic_cast<Parser::ValueContext *>(value->children.back());
  return conditional ? count - 4 : count;
}

/// The child at `position`, if it is a lambda.
Parser::LambdaContext *lambdaAt(antlr4::ParserRuleContext *parent, size_t position) {
  auto *child = childAt<antlr4::ParserRuleContext>(parent, position);
  return child->getRuleIndex() == Parser::RuleLambda ? static_cast<Parser::LambdaContext *>(child) : nullptr;
}

bool isNumber(const Token &token) { return token.type == Parser::INTEGER || token.type == Parser::FLOAT; }

bool isPrefix(const Token &token) {
  return token.type == Parser::MINUS || token.type == Parser::PLUS || token.type == Parser::NOT ||
         token.type == Parser::TILDE || token.type == Parser::INCREMENT || token.type == Parser::DECREMENT;
}

ast::Increment increment(const Token &op, bool prefix, ast::ExprPtr target) {
  return {op.type == Parser::INCREMENT ? 1 : -1, prefix, std::move(target)};
}

ast::ExprPtr applyPrefix(const Token &op, const ast::ExprPtr &operand) {
  const SourceRange range = op.range.through(operand->range);
  switch (op.type) {
  case Parser::MINUS: return ast::makeExpr(range, ast::Unary{ast::UnaryOp::Negate, operand});
  case Parser::PLUS: return ast::makeExpr(range, ast::Unary{ast::UnaryOp::Plus, operand});
  case Parser::NOT: return ast::makeExpr(range, ast::Unary{ast::UnaryOp::Not, operand});
  case Parser::TILDE: return ast::makeExpr(range, ast::Unary{ast::UnaryOp::Complement, operand});
  default: return ast::makeExpr(range, increment(op, true, operand));
  }
}

} // namespace

ast::ExprPtr Builder::build(Parser::ExpressionContext *expression) {
  if (!expression) return nullptr;
  if (Parser::LambdaContext *lambda = lambdaAt(expression, 0)) return build(lambda);
  ast::ExprPtr target = build(childAt<Parser::ValueContext>(expression, 0));
  if (expression->children.size() == 1) return target;
  const Token &op = terminalAt(expression, 1);
  return ast::makeExpr(rangeOf(expression),
                       ast::Assign{ast::binaryOpSpelled(op.text.substr(0, op.text.size() - 1)), std::move(target),
                                   build(childAt<Parser::ExpressionContext>(expression, 2)), op.range});
}

ast::ExprPtr Builder::build(Parser::LambdaContext *lambda) {
  ast::Lambda built{{}, build(lambda->expression())};
  for (Parser::NameContext *parameter : lambda->name()) built.parameters.push_back(build(parameter));
  return ast::makeExpr(rangeOf(lambda), std::move(built));
}

ast::ExprPtr Builder::build(Parser::ValueContext *value) {
  size_t next = 0;
  ast::ExprPtr condition = buildBinary(value, next, ast::Precedence::Or);
  if (next == value->children.size()) return condition;
  return ast::makeExpr(rangeOf(value),
                       ast::Conditional{std::move(condition), build(value->expression()), build(value->value())});
}

/// Precedence climbing: takes the operand at child `next`, and all that follows it with operators of level `loosest`
/// or tighter.
ast::ExprPtr Builder::buildBinary(Parser::ValueContext *value, size_t &next, ast::Precedence loosest) {
  ast::ExprPtr left = build(childAt<Parser::OperandContext>(value, next++));
  for (const size_t end = binaryChildren(value); next < end;) {
    const Token &token = tokenOf(childAt<Parser::BinaryOperatorContext>(value, next)->start);
    const ast::BinaryOp op = *ast::binaryOpSpelled(token.text);
    if (ast::precedenceOf(op) < loosest) break;
    ast::ExprPtr right = buildBinary(value, ++next, ast::tighterThan(ast::precedenceOf(op)));
    const SourceRange range = left->range.through(right->range);
    left = ast::makeExpr(range, ast::Binary{op, std::move(left), std::move(right), token.range});
  }
  return left;
}

ast::ExprPtr Builder::build(Parser::OperandContext *operand) {
  // A file's tokens lie side by side, so the prefixes are a plain array.
  const Token *tokens = &tokenOf(operand->start);
  size_t prefixes = 0;
  while (isPrefix(tokens[prefixes])) ++prefixes;
  const size_t firstSuffix = prefixes + 1;

  const bool negativeNumber = prefixes > 0 && tokens[prefixes - 1].type == Parser::MINUS &&
                              isNumber(tokens[prefixes]) && firstSuffix == operand->children.size();
  ast::ExprPtr built = negativeNumber ? buildNumber(tokens[prefixes], &tokens[prefixes - 1])
                                      : build(childAt<Parser::PrimaryContext>(operand, prefixes));
  if (negativeNumber) --prefixes;

  for (size_t i = firstSuffix; i < operand->children.size(); ++i) {
    auto *suffix = childAt<Parser::SuffixContext>(operand, i);
    const Token &op = tokenOf(suffix->start);
    built = isPrefix(op) ? ast::makeExpr(built->range.through(op.range), increment(op, false, built))
                         : buildSelector(childAt<Parser::SelectorContext>(suffix, 0), built);
  }
  while (prefixes > 0) built = applyPrefix(tokens[--prefixes], built);
  return built;
}

/// Also for a `pathStep`.
ast::ExprPtr Builder::buildSelector(antlr4::ParserRuleContext *selector, const ast::ExprPtr &operand) {
  const SourceRange range = operand->range.through(rangeOf(selector));
  if (tokenOf(selector->start).type != Parser::DOT)
    return ast::makeExpr(range, ast::Index{operand, build(childAt<Parser::ExpressionContext>(selector, 1))});
  const antlr4::Token *name = childAt<Parser::NameContext>(selector, 1)->start;
  if (selector->children.size() == 2) return ast::makeExpr(range, ast::Member{operand, nameOf(name)});
  return ast::makeExpr(range, buildCall(name, childAt<Parser::ArgumentsContext>(selector, 2), operand));
}

ast::Spawn Builder::buildSpawn(Parser::PrimaryContext *primary) {
  const std::vector<Parser::NameContext *> names = primary->name();
  ast::ExprPtr receiver = names.size() > 1 ? buildNameOrCall(names[0]->start, nullptr) : nullptr;
  for (Parser::PathStepContext *step : primary->pathStep()) receiver = buildSelector(step, receiver);
  return {buildCall(names.back()->start, primary->arguments(), receiver)};
}

ast::ExprPtr Builder::build(Parser::PrimaryContext *primary) {
  const Token &first = tokenOf(primary->start);
  const SourceRange range = rangeOf(primary);
  switch (first.type) {
  case Parser::INTEGER:
  case Parser::FLOAT: return buildNumber(first, nullptr);
  case Parser::STRING: return ast::makeExpr(range, ast::StringLiteral{parsing::stringValue(first, diagnostics_)});
  case Parser::TRUE:
  case Parser::FALSE: return ast::makeExpr(range, ast::BoolLiteral{first.type == Parser::TRUE});
  case Parser::LEFT_PAREN: return buildParenthesised(childAt<Parser::ExpressionContext>(primary, 1), range);
  case Parser::OBJECT: return ast::makeExpr(range, ast::ObjectLiteral{build(primary->fields())});
  case Parser::LEFT_BRACKET: {
    ast::ArrayLiteral array;
    for (Parser::ExpressionContext *element : primary->expression()) array.elements.push_back(build(element));
    return ast::makeExpr(range, std::move(array));
  }
  default: break;
  }
  if (primary->start == primary->stop) return buildNameOrCall(&first, nullptr);
  switch (primary->children.size()) {
  case 1: return buildNameOrCall(&first, primary->cast()->arguments());
  case 2: return buildNameOrCall(&first, childAt<Parser::ArgumentsContext>(primary, 1));
  default: return ast::makeExpr(range, buildSpawn(primary));
  }
}

ast::ExprPtr Builder::build(Parser::DurationContext *duration) {
  const Token &first = tokenOf(duration->start);
  if (isNumber(first)) return buildNumber(first, nullptr);
  if (first.type == Parser::LEFT_PAREN) return buildParenthesised(duration->expression(), rangeOf(duration));
  ast::ExprPtr built =
      buildNameOrCall(&first, duration->cast() ? duration->cast()->arguments() : duration->arguments());
  for (Parser::SelectorContext *selector : duration->selector()) built = buildSelector(selector, built);
  return built;
}

ast::ExprPtr Builder::buildNumber(const Token &number, const Token *minus) {
  const SourceRange range = minus ? minus->range.through(number.range) : number.range;
  if (number.type == Parser::INTEGER) {
    const int64_t value = parsing::integerValue(number, minus != nullptr, diagnostics_);
    return ast::makeExpr(range, ast::IntegerLiteral{value, value < 0 && !minus});
  }
  const double magnitude = parsing::floatValue(number, diagnostics_);
  return ast::makeExpr(range, ast::FloatLiteral{minus ? -magnitude : magnitude});
}

ast::ExprPtr Builder::buildParenthesised(Parser::ExpressionContext *inner, SourceRange range) {
  return std::make_shared<const ast::Expr>(ast::Expr{build(inner)->node, range, true});
}

ast::ExprPtr Builder::buildNameOrCall(const antlr4::Token *name, Parser::ArgumentsContext *arguments) {
  if (!arguments) return ast::makeExpr(rangeOf(name), ast::Identifier{nameOf(name).text});
  return ast::makeExpr(rangeOf(name).through(rangeOf(arguments)), buildCall(name, arguments));
}

ast::Call Builder::buildCall(const antlr4::Token *callee, Parser::ArgumentsContext *arguments,
                             const ast::ExprPtr &receiver) {
  ast::Call call{nameOf(callee)};
  if (receiver) call.arguments.push_back({std::nullopt, receiver});
  // Arguments alternate with commas, between the parentheses.
  for (size_t i = 1; i + 1 < arguments->children.size(); i += 2) {
    auto *argument = childAt<Parser::ArgumentContext>(arguments, i);
    const size_t last = argument->children.size() - 1;
    Parser::LambdaContext *lambda = lambdaAt(argument, last);
    call.arguments.push_back({last > 0 ? std::optional(nameOf(argument->start)) : std::nullopt,
                              lambda ? build(lambda) : build(childAt<Parser::ValueContext>(argument, last))});
  }
  return call;
}

} // namespace slangsim::slang
