#include "compiler/sema/intrinsics.h"

#include "compiler/sema/calls.h"
#include "compiler/sema/conversions.h"
#include "compiler/sema/expansions.h"
#include "compiler/sema/formats.h"
#include "compiler/sema/function_arguments.h"
#include "compiler/sema/names.h"
#include "compiler/sema/notes.h"
#include "compiler/sema/rows.h"
#include "compiler/sema/statistics.h"
#include "compiler/sema/tables.h"

namespace slangsim::sema {

namespace {

Expr *callPrint(Context &context, CallSite &call) {
  refuseNames(context, call);
  hir::Print print;
  for (Argument &argument : call.arguments)
    print.pieces.push_back({print.pieces.empty() ? "" : " ", settle(context, valueOf(context, argument))});
  print.pieces.push_back({"\n"});
  return context.make(std::move(print), context.typeOf(TypeKind::Void), call.range);
}

Expr *callFormat(Context &context, CallSite &call) {
  hir::Text text{checkFormat(context, call)};
  for (const hir::TextPiece &piece : text.pieces)
    if (piece.value) noteReliance(context, {Reliance::Kind::Text, call.range, {}, piece.value->type});
  return context.make(std::move(text), context.typeOf(TypeKind::String), call.range);
}

Expr *callAssert(Context &context, CallSite &call) {
  const ArgumentMatch match = matchArguments(call, {{"condition", true}, {"message", false}});
  if (!checkArguments(context, call) || !accept(context, match)) return context.invalid(call.range);
  Expr *condition = call.arguments[*match.argumentFor(0)].value;
  Expr *message = match.argumentFor(1) ? call.arguments[*match.argumentFor(1)].value
                                       : context.string(context.quote(condition->range), call.range);
  return context.make(hir::Assert{coerce(context, condition, context.typeOf(TypeKind::Bool), "the condition"),
                                  coerce(context, message, context.typeOf(TypeKind::String), "the message")},
                      context.typeOf(TypeKind::Void), call.range);
}

Expr *callArray(Context &context, CallSite &call) {
  const ArgumentMatch match = matchArguments(call, {{"n", true}, {"value", true}});
  if (!checkArguments(context, call) || !accept(context, match)) return context.invalid(call.range);
  Expr *length = call.arguments[*match.argumentFor(0)].value, *value = call.arguments[*match.argumentFor(1)].value;
  length = coerce(context, length, context.typeOf(TypeKind::Long), "the length");
  // A shared value is evaluated for each element, so the length must be known first.
  const std::vector<unsigned> order = naturalType(*value)->isShared() ? std::vector{0U, 1U} : match.positions;
  return context.make(hir::FilledArray{{{length, value}, order}}, context.typeOf(TypeKind::Array, naturalType(*value)),
                      call.range);
}

Expr *callLength(Context &context, CallSite &call) {
  const ast::Expr *source = call.arguments.size() == 1 && !call.arguments[0].value ? call.arguments[0].source : nullptr;
  if (const Type *named = source ? enumNamedBy(context, *source) : nullptr)
    return context.integer(std::ssize(named->enumerators), call.range);
  if (call.arguments.size() != 1 || !valueOf(context, call.arguments[0])->type->is(TypeKind::Array)) return nullptr;
  return context.make(hir::Length{settle(context, call.arguments[0].value)}, context.typeOf(TypeKind::Int), call.range);
}

/// `min(a, b, c)` is `min(min(a, b), c)`.
Expr *callPairwise(Context &context, CallSite &call) {
  while (call.arguments.size() > 2) {
    CallSite pair{call.callee, {call.arguments[0], call.arguments[1]}, call.range};
    call.arguments.erase(call.arguments.begin());
    call.arguments[0] = {.value = callByName(context, pair)};
  }
  return nullptr;
}

/// `wait(rising(s))` is the one operation `rising`, which is refused anywhere else.
Expr *callWaitForEdge(Context &context, CallSite &call) {
  const ast::Expr *source = call.arguments.size() == 1 && !call.arguments[0].value ? call.arguments[0].source : nullptr;
  const auto *inner = source ? std::get_if<ast::Call>(&source->node) : nullptr;
  if (!inner) return nullptr;
  Expr *awaited = call.arguments[0].value = checkCall(context, *inner, source->range, CallSite::Use::Awaited);
  noteType(context, *source, awaited->type);
  if (!hir::builtinOf(*awaited) || !hir::builtinOf(*awaited)->isEdge()) return nullptr;
  awaited->range = call.range;
  return awaited;
}

} // namespace

Expr *callIntrinsic(Context &context, CallSite &call, hir::Intrinsic intrinsic) {
  switch (intrinsic) {
  case hir::Intrinsic::None: break;
  case hir::Intrinsic::Array: return callArray(context, call);
  case hir::Intrinsic::Assert: return callAssert(context, call);
  case hir::Intrinsic::ByKey: return callByKey(context, call);
  case hir::Intrinsic::CopyObject: return callCopyObject(context, call);
  case hir::Intrinsic::Emit: return callEmit(context, call);
  case hir::Intrinsic::Format: return callFormat(context, call);
  case hir::Intrinsic::Length: return callLength(context, call);
  case hir::Intrinsic::Metric: return callMetric(context, call);
  case hir::Intrinsic::Pairwise: return callPairwise(context, call);
  case hir::Intrinsic::Print: return callPrint(context, call);
  case hir::Intrinsic::Printf:
    return context.make(hir::Print{checkFormat(context, call)}, context.typeOf(TypeKind::Void), call.range);
  case hir::Intrinsic::ReadRows: return callReadRows(context, call);
  case hir::Intrinsic::RecordByKey: return callRecordByKey(context, call);
  case hir::Intrinsic::Require: return callRequire(context, call);
  case hir::Intrinsic::SpawnLambda: return spawnLambda(context, call);
  case hir::Intrinsic::WaitForEdge: return callWaitForEdge(context, call);
  }
  return nullptr;
}

} // namespace slangsim::sema
