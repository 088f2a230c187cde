#include "compiler/sema/statements.h"

#include "compiler/sema/conversions.h"
#include "compiler/sema/expressions.h"
#include "compiler/sema/loops.h"
#include "compiler/sema/names.h"
#include "compiler/sema/selects.h"
#include "compiler/sema/switches.h"
#include "compiler/sema/traps.h"
#include "compiler/sema/variables.h"
#include "compiler/sema/waits.h"
#include "frontend/ast/foreign_types.h"
#include "frontend/source/internal_error.h"

namespace slangsim::sema {

namespace {

void check(Context &context, const ast::Block &node, SourceRange range, Statements &out) {
  const OpenScope scope(context);
  hir::Block block;
  for (const ast::StmtPtr &statement : node.statements) checkStmt(context, *statement, block.statements);
  out.push_back(context.make(std::move(block), range));
}

void check(Context &context, const ast::Declare &node, SourceRange range, Statements &out) {
  for (const ast::Variable &source : node.variables)
    out.push_back(
        context.make(hir::Declare{declare(context, source, hir::Variable::Storage::Local, node.constant)}, range));
}

/// `set<Job> jobs;` parses as two comparisons.
bool reportForeignDeclaration(Context &context, const ast::Expr &source) {
  const auto *outer = std::get_if<ast::Binary>(&source.node);
  const auto *inner =
      outer && outer->op == ast::BinaryOp::Greater ? std::get_if<ast::Binary>(&outer->left->node) : nullptr;
  const auto *type =
      inner && inner->op == ast::BinaryOp::Less ? std::get_if<ast::Identifier>(&inner->left->node) : nullptr;
  if (!type || findVariable(context, type->name) || ast::insteadOfType(type->name).empty()) return false;
  context.report(Diag::SyntaxForeignHabit, inner->left->range,
                 {"'" + type->name + "'", std::string(ast::insteadOfType(type->name))});
  return true;
}

void check(Context &context, const ast::Evaluate &node, SourceRange range, Statements &out) {
  if (reportForeignDeclaration(context, *node.expression)) return;
  Expr *unused = checkUnused(context, *node.expression);
  warnIfNoEffect(context, *unused, node.expression->range);
  out.push_back(context.make(hir::Evaluate{unused}, range));
}

void check(Context &context, const ast::If &node, SourceRange range, Statements &out) {
  out.push_back(context.make(hir::If{checkCondition(context, *node.condition), checkScoped(context, *node.then),
                                     node.otherwise ? checkScoped(context, *node.otherwise) : nullptr},
                             range));
}

void check(Context &context, const ast::Return &node, SourceRange range, Statements &out) {
  const hir::Function &function = *context.here.copy->function;
  Expr *value = nullptr;
  if (!function.result->is(TypeKind::Void)) {
    if (node.value)
      value = checkAs(context, *node.value, function.result, "the result of '" + function.name + "'");
    else if (!function.result->isError())
      context.report(Diag::ReturnWithoutValue, range, {function.name, describe(function.result)});
  } else if (node.value) {
    // The manuals let a thread return a value, to no one.
    Expr *unused = checkUnused(context, *node.value);
    if (function.role == hir::Function::Role::Function && !widens(context, unused->type, function.result))
      context.report(Diag::ReturnWithValue, node.value->range, {function.name});
    out.push_back(context.make(hir::Evaluate{unused}, range));
  }
  out.push_back(context.make(hir::Return{value}, range));
}

void check(Context &context, const ast::Terminate &, SourceRange range, Statements &out) {
  out.push_back(context.make(hir::Terminate{}, range));
}

} // namespace

void checkStmt(Context &context, const ast::Stmt &source, Statements &out) {
  const WorkingOn place(source.range);
  std::visit([&](const auto &node) { check(context, node, source.range, out); }, source.node);
}

Stmt *checkScoped(Context &context, const ast::Stmt &source, Statements prologue) {
  const OpenScope scope(context);
  if (const auto *block = std::get_if<ast::Block>(&source.node)) {
    for (const ast::StmtPtr &statement : block->statements) checkStmt(context, *statement, prologue);
  } else {
    checkStmt(context, source, prologue);
  }
  return context.make(hir::Block{std::move(prologue)}, source.range);
}

} // namespace slangsim::sema
