// Builds syntax trees in few words: `At(range).call("len", {cells})`.
#pragma once

#include "frontend/ast/ast.h"

#include <string_view>

namespace slangsim::translation {

using ast::ExprPtr;
using ast::StmtPtr;
using Exprs = std::vector<ExprPtr>;
using Stmts = std::vector<StmtPtr>;

/// Every node that it makes has its range, which is where a run-time error in that node will point.
struct At {
  SourceRange range;

  ast::Name name(std::string text) const { return {std::move(text), range}; }
  /// "int", "Job", "byte[][]".
  ast::Type type(std::string_view text, std::vector<ast::Type> arguments = {}) const {
    if (text.ends_with("[]"))
      return {ast::Type::Kind::Array, "", {type(text.substr(0, text.size() - 2), std::move(arguments))}, range};
    return {ast::Type::Kind::Named, std::string(text), std::move(arguments), range};
  }
  ast::Variable variable(std::string_view typeText, std::string text, ExprPtr value = nullptr) const {
    return {type(typeText), name(std::move(text)), std::move(value)};
  }
  ast::Function function(std::string_view result, std::string text, std::vector<ast::Variable> parameters,
                         Stmts body) const {
    return {type(result), name(std::move(text)), std::move(parameters), block(std::move(body))};
  }

  ExprPtr expr(ast::Expr::Node node) const { return ast::makeExpr(range, std::move(node)); }
  ExprPtr integer(int64_t value) const { return expr(ast::IntegerLiteral{value}); }
  ExprPtr real(double value) const { return expr(ast::FloatLiteral{value}); }
  ExprPtr boolean(bool value) const { return expr(ast::BoolLiteral{value}); }
  ExprPtr string(std::string value) const { return expr(ast::StringLiteral{std::move(value)}); }
  ExprPtr id(std::string text) const { return expr(ast::Identifier{std::move(text)}); }
  ExprPtr array(Exprs elements) const { return expr(ast::ArrayLiteral{std::move(elements)}); }
  ExprPtr unary(ast::UnaryOp op, ExprPtr operand) const { return expr(ast::Unary{op, std::move(operand)}); }
  ExprPtr binary(ExprPtr left, ast::BinaryOp op, ExprPtr right) const {
    return expr(ast::Binary{op, std::move(left), std::move(right), range});
  }
  ExprPtr assign(ExprPtr target, ExprPtr value) const {
    return expr(ast::Assign{std::nullopt, std::move(target), std::move(value), range});
  }
  ExprPtr index(ExprPtr container, ExprPtr key) const { return expr(ast::Index{std::move(container), std::move(key)}); }
  ExprPtr member(ExprPtr object, std::string field) const {
    return expr(ast::Member{std::move(object), name(std::move(field))});
  }
  ExprPtr call(std::string callee, const Exprs &arguments = {}) const {
    ast::Call node{name(std::move(callee))};
    for (const ExprPtr &argument : arguments) node.arguments.push_back({std::nullopt, argument});
    return expr(std::move(node));
  }

  StmtPtr stmt(ast::Stmt::Node node) const { return ast::makeStmt(range, std::move(node)); }
  StmtPtr block(Stmts statements) const { return stmt(ast::Block{std::move(statements)}); }
  StmtPtr evaluate(ExprPtr expression) const { return stmt(ast::Evaluate{std::move(expression)}); }
  /// `target = value;`
  StmtPtr set(ExprPtr target, ExprPtr value) const { return evaluate(assign(std::move(target), std::move(value))); }
  /// `callee(arguments);`
  StmtPtr run(std::string callee, const Exprs &arguments = {}) const {
    return evaluate(call(std::move(callee), arguments));
  }
  StmtPtr declare(ast::Variable declared) const { return stmt(ast::Declare{{std::move(declared)}}); }
  StmtPtr declare(std::string_view typeText, std::string text, ExprPtr value = nullptr) const {
    return declare(variable(typeText, std::move(text), std::move(value)));
  }
  StmtPtr branch(ExprPtr condition, StmtPtr then, StmtPtr otherwise = nullptr) const {
    return stmt(ast::If{std::move(condition), std::move(then), std::move(otherwise)});
  }
  StmtPtr loop(ExprPtr condition, StmtPtr body) const {
    return stmt(ast::While{std::move(condition), std::move(body)});
  }
  StmtPtr leave(ExprPtr result = nullptr) const { return stmt(ast::Return{std::move(result)}); }
};

} // namespace slangsim::translation
