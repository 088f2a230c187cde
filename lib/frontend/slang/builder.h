// Turns the parse tree of one file into syntax trees. Private to this library.
#pragma once

#include "frontend/ast/operators.h"
#include "frontend/parsing/token.h"
#include "frontend/source/diagnostics.h"

#include "SlangParser.h"

namespace slangsim::slang {

using Parser = grammar::SlangParser;

/// Each `build` takes a rule of grammar/Slang.g4. The only errors left to report are literals that have no value.
class Builder {
public:
  explicit Builder(Diagnostics &diagnostics) : diagnostics_(diagnostics) {}

  ast::Function build(Parser::FunctionContext *function);
  std::vector<ast::Constant> build(Parser::ConstantsContext *constants, const SourceFile &file);
  ast::Enum build(Parser::EnumerationContext *enumeration);
  ast::Shape build(Parser::ShapeContext *shape);
  ast::Main build(Parser::MainBlockContext *main);

private:
  using Dimensions = std::vector<Parser::DimensionContext *>;

  // build_declarations.cpp
  static ast::Name nameOf(const antlr4::Token *token);
  static ast::Name build(Parser::NameContext *name) { return nameOf(name->start); }
  ast::Type build(Parser::TypeContext *type, const Dimensions &afterName = {});
  ast::Type buildResult(Parser::TypeContext *type, Parser::NameContext *function);
  ast::Type buildType(Parser::FunctionParameterContext *function);
  ast::Variable build(Parser::TypeContext *type, Parser::DeclaratorContext *declarator);
  ast::Variable build(Parser::ParameterContext *parameter);
  std::vector<ast::Variable> build(Parser::VariablesContext *variables);
  std::vector<ast::Variable> build(Parser::FieldsContext *fields);
  ast::Declare build(Parser::DeclarationContext *declaration);
  /// Null for null.
  ast::ExprPtr build(Parser::InitialiserContext *initialiser);

  // build_statements.cpp
  /// Null for null.
  ast::StmtPtr build(Parser::StatementContext *statement);
  ast::StmtPtr build(Parser::BlockContext *block);
  ast::Stmt::Node buildStatement(antlr4::ParserRuleContext *rule);
  ast::Block buildBlock(Parser::BlockContext *block);
  ast::If build(Parser::IfStatementContext *statement);
  ast::While build(Parser::WhileStatementContext *statement);
  ast::Switch build(Parser::SwitchStatementContext *statement);
  ast::Stmt::Node build(Parser::ForHeadContext *head, Parser::StatementContext *body);
  ast::Delay build(Parser::DelayStatementContext *statement);
  ast::Acquire build(Parser::AcquireStatementContext *statement);
  ast::Try build(Parser::TryStatementContext *statement);
  ast::Select build(Parser::SelectStatementContext *statement);
  ast::SelectCase build(Parser::SelectCaseContext *selectCase);

  // build_expressions.cpp
  /// Null for null.
  ast::ExprPtr build(Parser::ExpressionContext *expression);
  ast::ExprPtr build(Parser::LambdaContext *lambda);
  ast::ExprPtr build(Parser::ValueContext *value);
  ast::ExprPtr buildBinary(Parser::ValueContext *value, size_t &next, ast::Precedence loosest);
  ast::ExprPtr build(Parser::OperandContext *operand);
  ast::ExprPtr build(Parser::PrimaryContext *primary);
  ast::ExprPtr build(Parser::DurationContext *duration);
  ast::ExprPtr buildSelector(antlr4::ParserRuleContext *selector, const ast::ExprPtr &operand);
  ast::Spawn buildSpawn(Parser::PrimaryContext *primary);
  ast::ExprPtr buildNumber(const parsing::Token &number, const parsing::Token *minus);
  ast::ExprPtr buildParenthesised(Parser::ExpressionContext *inner, SourceRange range);
  ast::ExprPtr buildNameOrCall(const antlr4::Token *name, Parser::ArgumentsContext *arguments);
  /// Any `receiver` is the first argument.
  ast::Call buildCall(const antlr4::Token *callee, Parser::ArgumentsContext *arguments,
                      const ast::ExprPtr &receiver = {});

  Diagnostics &diagnostics_;
};

} // namespace slangsim::slang
