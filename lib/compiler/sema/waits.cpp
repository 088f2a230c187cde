#include "compiler/sema/waits.h"

#include "compiler/sema/conversions.h"
#include "compiler/sema/expressions.h"
#include "compiler/sema/names.h"
#include "compiler/sema/operators.h"
#include "compiler/sema/statements.h"
#include "compiler/sema/traps.h"
#include "compiler/sema/types.h"
#include "compiler/sema/variables.h"

#include <utility>

namespace slangsim::sema {

using hir::Case;

namespace {

/// The runtime keeps a case's number in a byte.
constexpr size_t mostCases = 255;

Expr *checkDuration(Context &context, const ast::Expr &source) {
  Expr *duration = checkProvisional(context, source);
  const TypeKind kind = naturalType(*duration)->isInteger() ? TypeKind::Long : TypeKind::Float;
  duration = coerce(context, duration, context.typeOf(kind), "the delay");
  warnIfQuotient(context, *duration, "a delay");
  return duration;
}

/// The call's result goes to a variable of the compiler's, and `prologue` takes it from there to the model's.
Case checkCallCase(Context &context, const ast::SelectCase &source, Statements &prologue) {
  const auto *assignment = std::get_if<ast::Assign>(&source.expression->node);
  if (assignment && assignment->op) assignment = nullptr;
  const ast::Expr &callSource = assignment ? *assignment->value : *source.expression;
  const bool hasResult = assignment || source.result;
  Expr *call = hasResult ? checkProvisional(context, callSource) : checkProvisionalOrVoid(context, callSource);
  const hir::Builtin *builtin = hir::builtinOf(*call);
  if (!call->type->isError() && !(builtin && builtin->has(hir::WAITS)))
    call = context.fail(Diag::BadSelectCase, callSource.range);
  if (!hasResult) return {Case::Kind::Call, source.range, call};
  hir::Variable *result = context.makeVariable({"", call->range}, call->type, hir::Variable::Storage::Local);
  Expr *received = context.use(result, call->range);
  if (assignment) {
    Expr *stored = assign(context, checkPlace(context, *assignment->target), received, source.range);
    prologue.push_back(context.make(hir::Evaluate{stored}, source.range));
  } else {
    const ast::Name &name = source.result->name;
    const Type *type = resolveType(context, source.result->type);
    prologue.push_back(
        declareLocal(context, name, coerce(context, received, type, "the value of '" + name.text + "'")));
  }
  return {Case::Kind::Call, source.range, call, result};
}

Case checkCase(Context &context, const ast::SelectCase &source) {
  const OpenScope scope(context);
  Case checked{Case::Kind::Default, source.range};
  Statements prologue;
  switch (source.kind) {
  case ast::SelectCase::Kind::Call: checked = checkCallCase(context, source, prologue); break;
  case ast::SelectCase::Kind::Delay:
    checked = {Case::Kind::Delay, source.range, checkDuration(context, *source.expression)};
    break;
  case ast::SelectCase::Kind::Until:
    checked = {Case::Kind::Until, source.range, checkCondition(context, *source.expression)};
    break;
  case ast::SelectCase::Kind::Default: break;
  }
  checked.body = checkScoped(context, *source.body, std::move(prologue));
  return checked;
}

} // namespace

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

void check(Context &context, const ast::Select &node, SourceRange range, Statements &out) {
  if (node.cases.empty() || node.cases.size() > mostCases)
    context.report(Diag::BadCaseCount, range, {std::to_string(mostCases)});
  hir::Select select;
  bool hasDefault = false;
  for (const ast::SelectCase &source : node.cases) {
    if (source.kind == ast::SelectCase::Kind::Default && std::exchange(hasDefault, true))
      context.report(Diag::RepeatedDefault, source.range);
    select.cases.push_back(checkCase(context, source));
  }
  out.push_back(context.make(std::move(select), range));
}

} // namespace slangsim::sema
