#include "compiler/sema/loops.h"

#include "compiler/sema/builtin_calls.h"
#include "compiler/sema/conversions.h"
#include "compiler/sema/expressions.h"
#include "compiler/sema/names.h"
#include "compiler/sema/rows.h"
#include "compiler/sema/statements.h"
#include "compiler/sema/traps.h"
#include "compiler/sema/types.h"
#include "compiler/sema/variables.h"

namespace slangsim::sema {

namespace {

BodyChecker written(Context &context, const ast::Stmt &body) {
  return [&context, &body](Statements prologue) {
    context.here.loopDepth++;
    Stmt *checked = checkScoped(context, body, std::move(prologue));
    context.here.loopDepth--;
    return checked;
  };
}

/// The array that a `for` goes over: an enum's members and a map's keys are listed first.
Expr *checkIterated(Context &context, const ast::Expr &source, const Type *element) {
  if (const Type *named = enumNamedBy(context, source)) return membersOf(context, named, source.range);
  Expr *array = checkProvisional(context, source);
  if (array->is<hir::NewArray>() || isUnshapedRows(*array))
    return coerce(context, array, context.typeOf(TypeKind::Array, element), "the array");
  array = settle(context, array);
  if (array->type->is(TypeKind::Array) || array->type->isError()) return array;
  if (!array->type->is(TypeKind::Map)) return context.fail(Diag::NotIterable, source.range, {describe(array->type)});
  CallSite keys{{"keys", source.range}, {{.value = array}}, source.range};
  return callBuiltin(context, keys);
}

} // namespace

Expr *membersOf(Context &context, const Type *type, SourceRange range) {
  hir::NewArray members;
  for (const hir::Enumerator &member : type->enumerators)
    members.elements.push_back(context.make(hir::IntegerConstant{member.value}, type, range));
  return context.make(std::move(members), context.typeOf(TypeKind::Array, type), range);
}

/// `{ T[] items = array; for (int i = 0; i < len(items); i++) body(items[i]) }`
Stmt *loopOver(Context &context, Expr *array, SourceRange range, const std::function<Stmt *(Expr *element)> &body) {
  const Type *integer = context.typeOf(TypeKind::Int);
  const SourceRange at = array->range;
  Stmt *items = declareLocal(context, {"", at}, array),
       *index = declareLocal(context, {"", at}, context.integer(0, at));
  const auto use = [&](const Stmt *declaration) { return context.use(declaration->as<hir::Declare>()->variable, at); };
  index->as<hir::Declare>()->variable->assigned = true;
  Expr *length = context.make(hir::Length{use(items)}, integer, at);
  const hir::Loop loop{
      context.make(hir::Binary{ast::BinaryOp::Less, use(index), length}, context.typeOf(TypeKind::Bool), at),
      body(array->type->isError() ? array
                                  : context.make(hir::ElementRef{use(items), use(index)}, array->type->element, at)),
      context.make(hir::Update{ast::BinaryOp::Add, use(index), context.integer(1, at), at}, integer, at)};
  return context.make(hir::Block{{items, index, context.make(loop, range)}}, range);
}

Stmt *checkLoop(Context &context, const ast::For &node, SourceRange range, const BodyChecker &checkBody) {
  const OpenScope scope(context);
  hir::Block block;
  if (node.start) checkStmt(context, *node.start, block.statements);
  hir::Loop loop{node.condition ? checkCondition(context, *node.condition) : nullptr};
  if (node.step) {
    loop.step = checkUnused(context, *node.step);
    warnIfNoEffect(context, *loop.step, node.step->range);
  }
  loop.body = checkBody({});
  block.statements.push_back(context.make(loop, range));
  return context.make(std::move(block), range);
}

Stmt *checkLoop(Context &context, const ast::ForEach &node, SourceRange range, const BodyChecker &checkBody) {
  const Type *type = resolveType(context, node.element.type);
  Expr *array = checkIterated(context, *node.array, type);
  const OpenScope scope(context);
  return loopOver(context, array, range, [&](Expr *element) {
    return checkBody({declareLocal(context, node.element.name, coerce(context, element, type, "each element"))});
  });
}

void check(Context &context, const ast::While &node, SourceRange range, Statements &out) {
  out.push_back(
      context.make(hir::Loop{checkCondition(context, *node.condition), written(context, *node.body)({})}, range));
}

void check(Context &context, const ast::DoWhile &node, SourceRange range, Statements &out) {
  Stmt *body = written(context, *node.body)({});
  out.push_back(context.make(hir::Loop{checkCondition(context, *node.condition), body, nullptr, true}, range));
}

void check(Context &context, const ast::For &node, SourceRange range, Statements &out) {
  out.push_back(checkLoop(context, node, range, written(context, *node.body)));
}

void check(Context &context, const ast::ForEach &node, SourceRange range, Statements &out) {
  out.push_back(checkLoop(context, node, range, written(context, *node.body)));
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
