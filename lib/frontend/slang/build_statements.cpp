#include "frontend/slang/builder.h"

namespace slangsim::slang {
namespace {

using parsing::rangeOf;

antlr4::ParserRuleContext *onlyChild(Parser::StatementContext *statement) {
  return static_cast<antlr4::ParserRuleContext *>(statement->children.front());
}

ast::Stmt::Node buildJump(const antlr4::Token *keyword) {
  if (keyword->getType() == Parser::BREAK) return ast::Break{};
  if (keyword->getType() == Parser::CONTINUE) return ast::Continue{};
  return ast::Terminate{};
}

} // namespace

ast::StmtPtr Builder::build(Parser::StatementContext *statement) {
  return statement ? ast::makeStmt(rangeOf(statement), buildStatement(onlyChild(statement))) : nullptr;
}

ast::StmtPtr Builder::build(Parser::BlockContext *block) { return ast::makeStmt(rangeOf(block), buildBlock(block)); }

ast::Block Builder::buildBlock(Parser::BlockContext *block) {
  ast::Block built;
  for (Parser::StatementContext *statement : block->statement()) built.statements.push_back(build(statement));
  return built;
}

ast::Stmt::Node Builder::buildStatement(antlr4::ParserRuleContext *rule) {
  const auto expression = [&] { return build(rule->getRuleContext<Parser::ExpressionContext>(0)); };
  switch (rule->getRuleIndex()) {
  case Parser::RuleBlock: return buildBlock(static_cast<Parser::BlockContext *>(rule));
  case Parser::RuleEmptyStatement: return ast::Block{};
  case Parser::RuleIfStatement: return build(static_cast<Parser::IfStatementContext *>(rule));
  case Parser::RuleWhileStatement: return build(static_cast<Parser::WhileStatementContext *>(rule));
  case Parser::RuleSwitchStatement: return build(static_cast<Parser::SwitchStatementContext *>(rule));
  case Parser::RuleDoStatement: return ast::DoWhile{build(rule->getRuleContext<Parser::BlockContext>(0)), expression()};
  case Parser::RuleForStatement:
    return build(rule->getRuleContext<Parser::ForHeadContext>(0), rule->getRuleContext<Parser::StatementContext>(0));
  case Parser::RuleReturnStatement: return ast::Return{expression()};
  case Parser::RuleJumpStatement: return buildJump(rule->start);
  case Parser::RuleDelayStatement: return build(static_cast<Parser::DelayStatementContext *>(rule));
  case Parser::RuleWaitStatement: return ast::WaitUntil{expression()};
  case Parser::RuleAcquireStatement: return build(static_cast<Parser::AcquireStatementContext *>(rule));
  case Parser::RuleTryStatement: return build(static_cast<Parser::TryStatementContext *>(rule));
  case Parser::RuleSelectStatement: return build(static_cast<Parser::SelectStatementContext *>(rule));
  case Parser::RuleDeclaration: return build(static_cast<Parser::DeclarationContext *>(rule));
  default: return ast::Evaluate{expression()};
  }
}

ast::If Builder::build(Parser::IfStatementContext *statement) {
  return {build(statement->expression()), build(statement->statement(0)), build(statement->statement(1))};
}

ast::While Builder::build(Parser::WhileStatementContext *statement) {
  return {build(statement->expression()), build(statement->statement())};
}

ast::Switch Builder::build(Parser::SwitchStatementContext *statement) {
  ast::Switch built{build(statement->expression())};
  for (Parser::SwitchCaseContext *each : statement->switchCase()) {
    built.cases.push_back({{}, build(each->block()), rangeOf(each->start)});
    for (Parser::ValueContext *label : each->value()) built.cases.back().labels.push_back(build(label));
  }
  return built;
}

ast::Stmt::Node Builder::build(Parser::ForHeadContext *head, Parser::StatementContext *body) {
  if (Parser::EachClauseContext *each = head->eachClause())
    return ast::ForEach{
        {build(each->type(), each->dimension()), build(each->name())}, build(each->expression()), build(body)};
  ast::For loop;
  if (Parser::LoopClausesContext *clauses = head->loopClauses()) {
    if (Parser::VariablesContext *variables = clauses->variables())
      loop.start = ast::makeStmt(rangeOf(variables), ast::Declare{build(variables)});
    if (clauses->first) loop.start = ast::makeStmt(rangeOf(clauses->first), ast::Evaluate{build(clauses->first)});
    loop.condition = build(clauses->condition);
    loop.step = build(clauses->step);
  }
  loop.body = build(body);
  return loop;
}

ast::Delay Builder::build(Parser::DelayStatementContext *statement) {
  Parser::StatementContext *governed = statement->statement();
  const bool empty = onlyChild(governed)->getRuleIndex() == Parser::RuleEmptyStatement;
  return {build(statement->duration()), empty ? nullptr : build(governed)};
}

ast::Acquire Builder::build(Parser::AcquireStatementContext *statement) {
  return {statement->operand() ? build(statement->operand())
                               : buildNameOrCall(statement->start, statement->arguments()),
          build(statement->block())};
}

ast::Try Builder::build(Parser::TryStatementContext *statement) {
  ast::Try built{build(statement->block(0)), std::nullopt, build(statement->block(1))};
  if (statement->type()) built.cause = ast::Variable{build(statement->type()), build(statement->name())};
  return built;
}

ast::Select Builder::build(Parser::SelectStatementContext *statement) {
  ast::Select built;
  for (Parser::SelectCaseContext *selectCase : statement->selectCase()) built.cases.push_back(build(selectCase));
  return built;
}

ast::SelectCase Builder::build(Parser::SelectCaseContext *selectCase) {
  using Kind = ast::SelectCase::Kind;
  const std::vector<Parser::CaseGuardContext *> guards = selectCase->caseGuard();
  const auto *keyword = static_cast<antlr4::tree::TerminalNode *>(selectCase->children[guards.size()])->getSymbol();
  ast::SelectCase built{.kind = Kind::Default, .body = build(selectCase->block()), .range = rangeOf(keyword)};
  for (Parser::CaseGuardContext *guard : guards)
    built.guards.push_back(ast::makeStmt(rangeOf(guard), guard->forHead() ? build(guard->forHead(), nullptr)
                                                                          : ast::If{build(guard->expression())}));
  Parser::CaseHeadContext *head = selectCase->caseHead();
  if (!head) return built;
  built.kind = head->duration() ? Kind::Delay : head->WAIT() ? Kind::Until : Kind::Call;
  built.expression = head->duration() ? build(head->duration()) : build(head->expression());
  built.range = built.range.through(rangeOf(head));
  if (head->type()) built.result = ast::Variable{build(head->type(), head->dimension()), build(head->name())};
  return built;
}

} // namespace slangsim::slang
