// Blocks, declarations and control flow.
#include "compiler/sema/checker.h"

namespace slangsim::sema {

void Checker::checkStmt(const ast::Stmt &source, Statements &out) {
  std::visit([&](const auto &node) { check(node, source.range, out); }, source.node);
}

Stmt *Checker::checkScoped(const ast::Stmt &source, Statements prologue) {
  context_.scopes.emplace_back();
  if (const auto *block = std::get_if<ast::Block>(&source.node)) {
    for (const ast::StmtPtr &statement : block->statements) checkStmt(*statement, prologue);
  } else {
    checkStmt(source, prologue);
  }
  context_.scopes.pop_back();
  return make(Stmt::Kind::Block, source.range, nullptr, std::move(prologue));
}

Stmt *Checker::checkLoopBody(const ast::Stmt &source, Statements prologue) {
  context_.loopDepth++;
  Stmt *body = checkScoped(source, std::move(prologue));
  context_.loopDepth--;
  return body;
}

/// A variable with no name stays out of scope.
Stmt *Checker::declareLocal(const ast::Name &name, Expr *value) {
  Stmt *declaration = make(Stmt::Kind::Declare, name.range, value);
  declaration->variable = makeVariable(name, value->type, hir::Variable::Storage::Local);
  declaration->variable->initialiser = value;
  if (!name.text.empty()) addToScope(context_.scopes.back(), declaration->variable);
  return declaration;
}

void Checker::check(const ast::Block &node, SourceRange range, Statements &out) {
  Statements statements;
  context_.scopes.emplace_back();
  for (const ast::StmtPtr &statement : node.statements) checkStmt(*statement, statements);
  context_.scopes.pop_back();
  out.push_back(make(Stmt::Kind::Block, range, nullptr, std::move(statements)));
}

void Checker::check(const ast::Declare &node, SourceRange range, Statements &out) {
  for (const ast::Variable &source : node.variables) {
    hir::Variable *variable = declare(source, hir::Variable::Storage::Local, node.constant);
    out.push_back(make(Stmt::Kind::Declare, range, variable->initialiser));
    out.back()->variable = variable;
  }
}

void Checker::check(const ast::Evaluate &node, SourceRange range, Statements &out) {
  out.push_back(make(Stmt::Kind::Evaluate, range, checkExpr(*node.expression)));
}

void Checker::check(const ast::If &node, SourceRange range, Statements &out) {
  Stmt *branch = make(Stmt::Kind::If, range, checkCondition(*node.condition));
  branch->children.push_back(checkScoped(*node.then));
  if (node.otherwise) branch->children.push_back(checkScoped(*node.otherwise));
  out.push_back(branch);
}

void Checker::check(const ast::While &node, SourceRange range, Statements &out) {
  Expr *condition = checkCondition(*node.condition);
  out.push_back(make(Stmt::Kind::Loop, range, condition, {checkLoopBody(*node.body)}));
}

void Checker::check(const ast::For &node, SourceRange range, Statements &out) {
  Statements statements;
  context_.scopes.emplace_back();
  if (node.start) checkStmt(*node.start, statements);
  Stmt *loop = statements.emplace_back(
      make(Stmt::Kind::Loop, range, node.condition ? checkCondition(*node.condition) : nullptr));
  if (node.step) loop->step = checkExpr(*node.step);
  loop->children = {checkLoopBody(*node.body)};
  context_.scopes.pop_back();
  out.push_back(make(Stmt::Kind::Block, range, nullptr, std::move(statements)));
}

/// `for (T x : a) body` is `{ T[] items = a; for (int i = 0; i < len(items); i++) { T x = items[i]; body } }`.
void Checker::check(const ast::ForEach &node, SourceRange range, Statements &out) {
  const Type *type = resolveType(node.element.type), *integer = typeOf(TypeKind::Int);
  const SourceRange at = node.array->range;
  Expr *array = checkValue(*node.array);
  if (!array->type->is(TypeKind::Array) && !array->type->isError())
    array = fail(Diag::NotIterable, at,
                 {describe(array->type), array->type->is(TypeKind::Map) ? "; go over 'keys(" + quote(at) + ")'" : ""});
  if (array->kind == Expr::Kind::NewArray) array = coerce(array, typeOf(TypeKind::Array, type), "the array");

  context_.scopes.emplace_back();
  Stmt *items = declareLocal({"", at}, array), *index = declareLocal({"", at}, integerAt(at, 0, integer));
  index->variable->assigned = true;
  Expr *length = make(Expr::Kind::Length, integer, at, {use(items->variable, at)});
  Stmt *loop = make(Stmt::Kind::Loop, range,
                    make(Expr::Kind::Binary, typeOf(TypeKind::Bool), at, {use(index->variable, at), length}));
  loop->expression->op = ast::BinaryOp::Less;
  loop->step = update(use(index->variable, at), ast::BinaryOp::Add, integerAt(at, 1, integer), at, at);
  Expr *element = array->type->isError() ? array
                                         : make(Expr::Kind::Element, array->type->element, at,
                                                {use(items->variable, at), use(index->variable, at)});
  loop->children = {
      checkLoopBody(*node.body, {declareLocal(node.element.name, coerce(readSignal(element), type, "each element"))})};
  context_.scopes.pop_back();
  out.push_back(make(Stmt::Kind::Block, range, nullptr, {items, index, loop}));
}

void Checker::check(const ast::Break &, SourceRange range, Statements &out) {
  if (!context_.loopDepth) report(Diag::OutsideLoop, range, {"break"});
  out.push_back(make(Stmt::Kind::Break, range));
}

void Checker::check(const ast::Continue &, SourceRange range, Statements &out) {
  if (!context_.loopDepth) report(Diag::OutsideLoop, range, {"continue"});
  out.push_back(make(Stmt::Kind::Continue, range));
}

void Checker::check(const ast::Return &node, SourceRange range, Statements &out) {
  const hir::Function &function = *context_.copy->function;
  Expr *value = nullptr;
  if (!function.result->is(TypeKind::Void)) {
    if (node.value)
      value = coerce(checkValue(*node.value), function.result, "the result of '" + function.name + "'");
    else if (!function.result->isError())
      report(Diag::ReturnWithoutValue, range, {function.name, describe(function.result)});
  } else if (node.value) {
    // The manuals let a thread return a value, to no one.
    Expr *unused = checkExpr(*node.value);
    if (function.role == hir::Function::Role::Function && !widens(unused->type, function.result))
      report(Diag::ReturnWithValue, node.value->range, {function.name});
    out.push_back(make(Stmt::Kind::Evaluate, range, unused));
  }
  out.push_back(make(Stmt::Kind::Return, range, value));
}

void Checker::check(const ast::Terminate &, SourceRange range, Statements &out) {
  out.push_back(make(Stmt::Kind::Terminate, range));
}

} // namespace slangsim::sema
