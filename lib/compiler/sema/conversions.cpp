// Which values fit which types, and casts.
//
// Expressions are checked from the inside out, with no expected type. Those that can take more than one type (array
// literals, `channel(5)`, small integer literals, a signal that was read) are given another here, once it is known.
#include "compiler/sema/checker.h"

#include <algorithm>
#include <span>

namespace slangsim::sema {

using Kind = Expr::Kind;

namespace {

bool isNewChannel(const Expr &value) { return value.kind == Kind::Builtin && value.builtin->makesChannel(); }

bool isByteLiteral(const Expr &value) {
  return value.kind == Kind::Constant && value.type->is(TypeKind::Int) && value.integer >= 0 &&
         value.integer <= UINT8_MAX;
}

/// The operands that take the element type, if the value is an array that is being made.
std::span<Expr *const> elementsOf(const Expr &value) {
  return std::span(value.operands).subspan(value.kind == Kind::FilledArray ? 1 : 0);
}

bool isNewArray(const Expr &value) { return value.kind == Kind::NewArray || value.kind == Kind::FilledArray; }

/// The value as it was written, before it was made to match its neighbours.
const Expr &asWritten(const Expr &value) {
  return value.kind == Kind::Convert && value.implicit ? *value.operands[0] : value;
}

std::string mismatchHint(const Type *from, const Type *to) {
  if (to->is(TypeKind::Bool) && from->isNumber()) return "; compare it, as in 'x != 0'";
  const bool castable = !from->isShared() && !to->isShared() && !(to->is(TypeKind::Enum) && !from->isInteger());
  if (castable) return "; write '" + describe(to) + "(...)' to convert it";
  if (from->is(TypeKind::Object) && to->is(TypeKind::Object))
    return "; an object keeps the shape that it is first given";
  return "";
}

} // namespace

bool Checker::widens(const Type *from, const Type *to) {
  if (from->isNumber() && to->isNumber() && from != to) return to->kind > from->kind && to->kind >= TypeKind::Int;
  return shapes_.canUnify(from, to);
}

bool Checker::fitsStored(const Expr &value, const Type *type) {
  return fits(value, type) || (type->is(TypeKind::Signal) && fits(value, type->element));
}

bool Checker::fits(const Expr &converted, const Type *type) {
  const Expr &value = asWritten(converted);
  if (type->isError()) return true;
  if (value.kind == Kind::Conditional) return fits(*value.operands[1], type) && fits(*value.operands[2], type);
  if (type->is(TypeKind::Signal) && value.kind == Kind::SignalValue) return value.operands[0]->type == type;
  if (type->is(TypeKind::Byte) && isByteLiteral(value)) return true;
  if (type->is(TypeKind::Channel) && isNewChannel(value)) return true;
  if (type->is(TypeKind::Array) && isNewArray(value))
    return std::ranges::all_of(elementsOf(value),
                               [&](const Expr *element) { return fitsStored(*element, type->element); });
  return widens(value.type, type);
}

Expr *Checker::coerceStored(Expr *value, const Type *type, const std::string &what) {
  if (!type->is(TypeKind::Signal) || fits(*value, type)) return coerce(value, type, what);
  return make(Kind::NewSignal, type, value->range, {coerce(value, type->element, what)});
}

Expr *Checker::coerce(Expr *value, const Type *type, const std::string &what) {
  type = shapes_.resolve(type);
  if (value->type == type) return value;
  if (value->type->isError() || type->isError()) return errorAt(value->range);
  if (value->kind == Kind::Convert && value->implicit) return coerce(value->operands[0], type, what);
  if (type->is(TypeKind::Array) && isNewArray(*value)) {
    for (size_t i = value->kind == Kind::FilledArray ? 1 : 0; i < value->operands.size(); i++)
      value->operands[i] = coerceStored(value->operands[i], type->element, "an element of " + what);
  } else if (!fits(*value, type)) {
    const bool narrows = value->type->isNumber() && type->isNumber() && !type->is(TypeKind::Enum);
    return fail(narrows ? Diag::Narrowing : Diag::TypeMismatch, value->range,
                {what, describe(type), describe(value->type), mismatchHint(value->type, type)});
  } else if (value->kind == Kind::Conditional) {
    for (const size_t i : {1, 2}) value->operands[i] = coerce(value->operands[i], type, what);
  } else if (type->is(TypeKind::Signal) && value->kind == Kind::SignalValue) {
    return value->operands[0];
  } else if (type->isNumber()) {
    Expr *converted = convert(value, type);
    converted->implicit = true;
    return converted;
  } else if (!isNewChannel(*value)) {
    shapes_.unify(value->type, type);
  }
  value->type = shapes_.resolve(type);
  return value;
}

Expr *Checker::convert(Expr *value, const Type *type) {
  if (value->type == type) return value;
  Expr *converted = make(Kind::Convert, type, value->range, {value});
  fold(*converted);
  return converted;
}

/// The narrowest of the values' own types that all of them fit.
const Type *Checker::commonType(const std::vector<Expr *> &values, const char *what) {
  std::vector<const Type *> candidates;
  for (const Expr *value : values) {
    if (value->type->isError()) return value->type;
    if (std::ranges::find(candidates, value->type) == candidates.end()) candidates.push_back(value->type);
  }
  for (const Type *candidate : candidates)
    if (std::ranges::all_of(values, [&](const Expr *value) { return fits(*value, candidate); })) return candidate;
  const Expr *odd = *std::ranges::find_if(values, [&](const Expr *value) { return !fits(*value, candidates[0]); });
  return fail(Diag::NoCommonType, odd->range, {what, describe(candidates[0]), describe(odd->type)})->type;
}

Expr *Checker::checkCast(CallSite &call, const Type *type) {
  if (!checkArguments(call) || !accept(matchArguments(call, {{"value", true}}, "parameter")))
    return errorAt(call.range);
  Expr *value = call.arguments[0].value;
  const Type *from = value->type;
  const std::vector<const hir::Builtin *> parsers =
      hir::findBuiltins(type->is(TypeKind::Byte) ? "int" : describe(type));
  const bool isListed = from->isContainer() && type->is(TypeKind::String);
  if ((from->isShared() && !isListed) || (type->is(TypeKind::Enum) && !from->isInteger()))
    return fail(Diag::BadCast, call.range, {describe(from), describe(type)});
  if (type->is(TypeKind::String)) {
    value = exactText(value);
  } else if (from->is(TypeKind::String) && type->is(TypeKind::Bool)) {
    value = make(Kind::Binary, type, call.range, {value, stringAt(call.range, "")});
    value->op = ast::BinaryOp::NotEqual;
  } else if (from->is(TypeKind::String)) {
    call.arguments[0].name.reset();
    value = callBuiltin(call, parsers);
  }
  // Even a cast that changes nothing gives a value of exactly its type, and no place to assign.
  if (type->is(TypeKind::String)) return value;
  Expr *cast = make(Kind::Convert, type, call.range, {value});
  fold(*cast);
  return cast;
}

} // namespace slangsim::sema
