#include "compiler/sema/waits.h"

#include "compiler/sema/conversions.h"
#include "compiler/sema/expressions.h"
#include "compiler/sema/names.h"
#include "compiler/sema/statements.h"
#include "compiler/sema/traps.h"
#include "compiler/sema/types.h"

namespace slangsim::sema {

using hir::Case;

Expr *checkDuration(Context &context, const ast::Expr &source) {
  Expr *duration = checkProvisional(context, source);
  const TypeKind kind = naturalType(*duration)->isInteger() ? TypeKind::Long : TypeKind::Float;
  duration = coerce(context, duration, context.typeOf(kind), "the delay");
  warnIfQuotient(context, *duration, "a delay");
  return duration;
}

void check(Context &context, const ast::Delay &node, SourceRange range, Statements &out) {
  const SourceRange written = node.duration->range.begin > range.begin ? range.through(node.duration->range) : range;
  out.push_back(context.make(hir::Delay{checkDuration(context, *node.duration)}, written));
  if (!node.governed) return;
  const auto *evaluation = std::get_if<ast::Evaluate>(&node.governed->node);
  if (!evaluation) return checkStmt(context, *node.governed, out);
  Expr *unused = checkUnused(context, *evaluation->expression);
  warnIfNoEffect(context, *unused, evaluation->expression->range, node.duration->range);
  out.push_back(context.make(hir::Evaluate{unused}, node.governed->range));
}

void check(Context &context, const ast::WaitUntil &node, SourceRange range, Statements &out) {
  out.push_back(
      context.make(hir::Select{{{Case::Kind::Until, range, checkCondition(context, *node.condition)}}}, range));
}

void check(Context &context, const ast::Acquire &node, SourceRange range, Statements &out) {
  Expr *request = checkUnused(context, *node.request);
  const hir::Builtin *builtin = hir::builtinOf(*request);
  if (!request->type->isError() && !(builtin && builtin->has(hir::HOLDS)))
    context.report(Diag::BlockAfterOtherCall, request->range);
  const Case only{Case::Kind::Call, request->range, request, nullptr, checkScoped(context, *node.body)};
  out.push_back(context.make(hir::Select{{only}}, range));
}

void check(Context &context, const ast::Try &node, SourceRange range, Statements &out) {
  hir::Try attempt{checkScoped(context, *node.body)};
  const OpenScope scope(context);
  if (node.cause) {
    const Type *type = resolveType(context, node.cause->type), *text = context.typeOf(TypeKind::String);
    if (!widens(context, type, text))
      context.report(Diag::TypeMismatch, node.cause->type.range, {"the cause", "string", describe(type), ""});
    attempt.cause = context.makeVariable(node.cause->name, text, hir::Variable::Storage::Local);
    addToScope(context, context.here.scopes.back(), attempt.cause);
  }
  attempt.handler = checkScoped(context, *node.handler);
  out.push_back(context.make(attempt, range));
}

} // namespace slangsim::sema
