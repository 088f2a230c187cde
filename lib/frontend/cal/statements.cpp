#include "frontend/cal/translator.h"

namespace slangsim::cal {

StmtPtr Translator::translate(Parser::RulesContext *rules) {
  if (!rules->expression()) return rules->block()->children.size() == 2 ? nullptr : translate(rules->block());
  const ExprPtr condition = translate(rules->expression(), Type::Bool, "a rule's condition");
  const std::set<std::string> before = assigned_;
  const StmtPtr action = translate(rules->block());
  assigned_ = before;
  return At{condition->range}.branch(condition, action, translate(rules->rules()));
}

Stmts Translator::translateItems(Parser::BlockContext *block) {
  Stmts items;
  for (antlr4::tree::ParseTree *child : block->children) {
    if (auto *statement = dynamic_cast<Parser::StatementContext *>(child)) items.push_back(translate(statement));
    if (auto *declaration = dynamic_cast<Parser::DeclarationContext *>(child)) {
      const ExprPtr value = initialValue(declaration);
      const Variable &variable = declareVariable(declaration->type(), declaration->NAME());
      items.push_back(At{rangeOf(declaration)}.declare(slangType(variable.type), variable.name, value));
    }
  }
  return items;
}

StmtPtr Translator::translate(Parser::BlockContext *block) {
  scopes_.emplace_back();
  Stmts items = translateItems(block);
  scopes_.pop_back();
  return At{rangeOf(block)}.block(std::move(items));
}

StmtPtr Translator::translate(Parser::StatementContext *statement) {
  const At at{rangeOf(statement)};
  if (statement->block()) return translate(statement->block());
  if (statement->ifStatement()) return translate(statement->ifStatement());
  if (Parser::ExpressionStatementContext *simple = statement->expressionStatement()) {
    const Value value = translate(simple->expression());
    return value.statement ? value.statement : at.evaluate(value.expression);
  }
  if (acting_) fail(Diag::CalNotInRules, rangeOf(statement->start), {statement->start->getText()});
  if (Parser::WhileStatementContext *loop = statement->whileStatement()) {
    const ExprPtr condition = translate(loop->expression(), Type::Bool, "the condition");
    return at.loop(condition, translate(loop->statement()));
  }
  return acting_ ? at.leave() : translate(statement->returnStatement());
}

StmtPtr Translator::translate(Parser::IfStatementContext *statement) {
  const ExprPtr condition = translate(statement->expression(), Type::Bool, "the condition");
  std::set<std::string> otherWay = assigned_;
  const StmtPtr then = translate(statement->statement(0));
  std::swap(assigned_, otherWay);
  const StmtPtr otherwise = statement->statement(1) ? translate(statement->statement(1)) : nullptr;
  assigned_.merge(otherWay);
  return At{rangeOf(statement)}.branch(condition, then, otherwise);
}

StmtPtr Translator::translate(Parser::ReturnStatementContext *statement) {
  const At at{rangeOf(statement)};
  const Type result = typeOf(function_->type());
  const std::string name = function_->NAME()->getText();
  if (result != Type::Void && statement->expression())
    return at.leave(translate(statement->expression(), result, "the result of '" + name + "'"));
  if (result != Type::Void) fail(Diag::CalMissingResult, at.range, {name, spelling(result)});
  if (statement->expression()) fail(Diag::CalUnwantedResult, rangeOf(statement->expression()), {name});
  return at.leave();
}

ExprPtr Translator::initialValue(Parser::DeclarationContext *declaration) {
  const Type type = typeOf(declaration->type());
  return translate(declaration->expression(), type == Type::Void ? Type::Faulty : type,
                   "the value of '" + declaration->NAME()->getText() + "'");
}

Translator::Variable &Translator::declareVariable(Parser::TypeContext *type, antlr4::tree::TerminalNode *name) {
  const auto [text, range] = nameOf(name);
  Type declared = typeOf(type);
  if (declared == Type::Void) declared = fail(Diag::CalVoidVariable, range, {text}).type;
  if (actorNumbers_.contains(text)) fail(Diag::CalRedeclared, range, {text, "an actor type"});
  if (scopes_.back().contains(text)) fail(Diag::CalRedeclared, range, {text, "a variable"});
  const std::string &translated = variableNames_.of(text);
  return scopes_.back()[text] = {declared, translated, translated};
}

} // namespace slangsim::cal
