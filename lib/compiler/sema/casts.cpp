#include "compiler/sema/casts.h"

#include "compiler/sema/builtin_calls.h"
#include "compiler/sema/conversions.h"
#include "compiler/sema/folding.h"
#include "compiler/sema/names.h"
#include "compiler/sema/notes.h"
#include "compiler/sema/traps.h"

namespace slangsim::sema {

Expr *checkCast(Context &context, CallSite &call, const Type *type) {
  if (!checkArguments(context, call) || !accept(context, matchArguments(call, {{"value", true}})))
    return context.invalid(call.range);
  Expr *value = settle(context, call.arguments[0].value);
  const Type *from = value->type;
  if (from->isError()) return value;
  const bool isListed = from->isContainer() && type->is(TypeKind::String);
  if ((from->isShared() && !isListed) ||
      (type->is(TypeKind::Enum) && !from->isInteger() && !from->is(TypeKind::String)))
    return context.fail(Diag::BadCast, call.range, {describe(from), describe(type)});
  if (type->is(TypeKind::String) || from->is(TypeKind::String))
    noteReliance(context, {Reliance::Kind::Text, call.range, {}, type->is(TypeKind::String) ? from : type});
  if (type->is(TypeKind::String))
    return context.make(hir::Text{{{.value = value, .style = hir::TextPiece::Style::Exact}}}, type, value->range);
  if (from->is(TypeKind::String) && type->is(TypeKind::Bool)) {
    value = context.make(hir::Binary{ast::BinaryOp::NotEqual, value, context.string("", call.range)}, type, call.range);
  } else if (from->is(TypeKind::String) && type->is(TypeKind::Enum)) {
    if (const auto *name = hir::known<hir::StringConstant>(*value))
      return checkEnumMember(context, type, {name->value, value->range}, call.range);
  } else if (from->is(TypeKind::String)) {
    // The built-in that parses a number has its type's name.
    const std::string parser(hir::nameOf(std::max(type->kind, TypeKind::Int)));
    CallSite parse{{parser, call.callee.range}, {{.value = value}}, call.range};
    value = callBuiltin(context, parse);
  }
  if (type->is(TypeKind::Float)) warnIfQuotient(context, *value, "a float");
  // Even a cast that changes nothing gives a value of exactly its type, and no place to assign.
  return fold(context.make(hir::Convert{value}, type, call.range));
}

} // namespace slangsim::sema
