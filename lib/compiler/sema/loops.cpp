#include "compiler/sema/loops.h"

#include "compiler/sema/conversions.h"
#include "compiler/sema/expressions.h"
#include "compiler/sema/statements.h"
#include "compiler/sema/traps.h"
#include "compiler/sema/types.h"
#include "compiler/sema/variables.h"

namespace slangsim::sema {

namespace {

Stmt *checkLoopBody(Context &context, const ast::Stmt &source, Statements prologue = {}) {
  context.here.loopDepth++;
  Stmt *body = checkScoped(context, source, std::move(prologue));
  context.here.loopDepth--;
  return body;
}

Expr *checkIterated(Context &context, const ast::Expr &source, const Type *element) {
  Expr *array = checkProvisional(context, source);
  if (array->is<hir::NewArray>()) return coerce(context, array, context.typeOf(TypeKind::Array, element), "the array");
  array = settle(context, array);
  if (array->type->is(TypeKind::Array) || array->type->isError()) return array;
  const std::string hint =
      array->type->is(TypeKind::Map) ? "; go over 'keys(" + context.quote(source.range) + ")'" : "";
  return context.fail(Diag::NotIterable, source.range, {describe(array->type), hint});
}

} // namespace

void check(Context &context, const ast::While &node, SourceRange range, Statements &out) {
  out.push_back(
      context.make(hir::Loop{checkCondition(context, *node.condition), checkLoopBody(context, *node.body)}, range));
}

void check(Context &context, const ast::For &node, SourceRange range, Statements &out) {
  const OpenScope scope(context);
  hir::Block block;
  if (node.start) checkStmt(context, *node.start, block.statements);
  hir::Loop loop{node.condition ? checkCondition(context, *node.condition) : nullptr};
  if (node.step) loop.step = checkUnused(context, *node.step);
  if (node.step) warnIfNoEffect(context, *loop.step, node.step->range);
  loop.body = checkLoopBody(context, *node.body);
  block.statements.push_back(context.make(loop, range));
  out.push_back(context.make(std::move(block), range));
}

/// `for (T x : a) body` is `{ T[] items = a; for (int i = 0; i < len(items); i++) { T x = items[i]; body } }`.
void check(Context &context, const ast::ForEach &node, SourceRange range, Statements &out) {
  const Type *type = resolveType(context, node.element.type), *integer = context.typeOf(TypeKind::Int);
  const SourceRange at = node.array->range;
  Expr *array = checkIterated(context, *node.array, type);
  const OpenScope scope(context);
  Stmt *items = declareLocal(context, {"", at}, array),
       *index = declareLocal(context, {"", at}, context.integer(0, at));
  const auto use = [&](const Stmt *declaration) { return context.use(declaration->as<hir::Declare>()->variable, at); };
  index->as<hir::Declare>()->variable->assigned = true;
  Expr *element =
      array->type->isError() ? array : context.make(hir::ElementRef{use(items), use(index)}, array->type->element, at);
  Expr *length = context.make(hir::Length{use(items)}, integer, at);
  const hir::Loop loop{
      context.make(hir::Binary{ast::BinaryOp::Less, use(index), length}, context.typeOf(TypeKind::Bool), at),
      checkLoopBody(context, *node.body,
                    {declareLocal(context, node.element.name, coerce(context, element, type, "each element"))}),
      context.make(hir::Update{ast::BinaryOp::Add, use(index), context.integer(1, at), at}, integer, at)};
  out.push_back(context.make(hir::Block{{items, index, context.make(loop, range)}}, range));
}

void check(Context &context, const ast::Break &, SourceRange range, Statements &out) {
  if (!context.here.loopDepth) context.report(Diag::OutsideLoop, range, {"break"});
  out.push_back(context.make(hir::Break{}, range));
}

void check(Context &context, const ast::Continue &, SourceRange range, Statements &out) {
  if (!context.here.loopDepth) context.report(Diag::OutsideLoop, range, {"continue"});
  out.push_back(context.make(hir::Continue{}, range));
}

} // namespace slangsim::sema
