#include "compiler/sema/conversions.h"

#include "compiler/sema/folding.h"
#include "compiler/sema/names.h"
#include "compiler/sema/rows.h"
#include "compiler/sema/traps.h"

#include <algorithm>
#include <span>

namespace slangsim::sema {

namespace {

bool isNewChannel(const Expr &value) { return hir::builtinOf(value) && hir::builtinOf(value)->makesChannel(); }

bool isByteLiteral(const Expr &value) {
  const auto *constant = value.as<hir::IntegerConstant>();
  return constant && value.type->is(TypeKind::Int) && constant->value >= 0 && constant->value <= UINT8_MAX;
}

/// The parts that take the element type, if the value is an array that is being made.
template <class Value> auto elementsOf(Value &value) {
  using Elements = std::optional<std::span<std::conditional_t<std::is_const_v<Value>, Expr *const, Expr *>>>;
  if (auto *listed = value.template as<hir::NewArray>()) return Elements(listed->elements);
  if (auto *filled = value.template as<hir::FilledArray>())
    return Elements(std::span(filled->arguments.values).last(1));
  return Elements();
}

/// The member of the expected enum that a name stands for, if it cannot stand for anything else that fits.
const hir::Enumerator *memberFor(const Expr &value, const Type *type) {
  const auto *untyped = value.type->is(TypeKind::Untyped) ? value.as<hir::StringConstant>() : nullptr;
  const hir::Variable *variable = naturalType(value) == type ? nullptr : hir::variableOf(value);
  if (!untyped && !variable) return nullptr;
  const auto found =
      std::ranges::find(type->enumerators, untyped ? untyped->value : variable->name, &hir::Enumerator::name);
  return found == type->enumerators.end() ? nullptr : &*found;
}

Expr *coerceUntyped(Context &context, const Expr &value, const Type *type, const std::string &what) {
  if (const auto *name = value.as<hir::StringConstant>()) {
    if (type->is(TypeKind::Enum)) return checkEnumMember(context, type, {name->value, value.range}, value.range);
    auto [owner, end] = context.top.enumsByMember.equal_range(name->value);
    context.report(Diag::AmbiguousEnumerator, value.range, {name->value, owner->second->name});
    for (; owner != end; ++owner) context.diagnostics.suggest(value.range, owner->second->name + "." + name->value);
    return context.invalid(value.range);
  }
  if (fits(context, value, type)) return context.make(hir::Unset{}, type, value.range);
  if (type->is(TypeKind::Untyped)) return context.fail(Diag::NullWithoutType, value.range);
  return context.fail(Diag::NullNotAllowed, value.range, {what, describe(type)});
}

bool fitsStored(Context &context, const Expr &value, const Type *type) {
  return fits(context, value, type) || (type->is(TypeKind::Signal) && fits(context, value, type->element));
}

bool isCastable(const Type *from, const Type *to) {
  return !from->isShared() && !to->isShared() && !(to->is(TypeKind::Enum) && !from->isInteger());
}

/// Not so a loop's element, or what a case receives, which come from variables of the compiler's.
bool isWritten(const Expr &value) {
  const hir::Variable *variable = hir::variableOf(hir::containerOf(value) ? *hir::containerOf(value) : value);
  return !variable || !variable->name.empty();
}

std::string mismatchHint(const Type *from, const Type *to) {
  if (to->is(TypeKind::Bool) && from->isNumber()) return "; compare it, as in 'x != 0'";
  if (isCastable(from, to)) return "; write '" + describe(to) + "(...)' to convert it";
  if (from->is(TypeKind::Object) && to->is(TypeKind::Object))
    return "; an object keeps the shape that it is first given";
  return "";
}

Expr *reportMismatch(Context &context, const Expr &value, const Type *type, const std::string &what) {
  const Type *from = naturalType(value);
  const bool narrows = from->isNumber() && type->isNumber() && !type->is(TypeKind::Enum);
  context.report(narrows ? Diag::Narrowing : Diag::TypeMismatch, value.range,
                 {what, describe(type), describe(from), mismatchHint(from, type)});
  if (isCastable(from, type) && !type->is(TypeKind::Bool) && !type->is(TypeKind::Untyped) && isWritten(value))
    context.suggestAround(value.range, describe(type) + "(", ")");
  return context.invalid(value.range);
}

} // namespace

const Type *naturalType(const Expr &value) {
  return value.type->is(TypeKind::Signal) ? value.type->element : value.type;
}

bool widens(Context &context, const Type *from, const Type *to) {
  if (from->isNumber() && to->isNumber() && from != to) return to->kind > from->kind && to->kind >= TypeKind::Int;
  return context.shapes.canUnify(from, to);
}

bool fits(Context &context, const Expr &value, const Type *type) {
  if (type->isError()) return true;
  if (context.narrowsBack && context.widened.contains(&value)) return fits(context, *context.widened[&value], type);
  if (const auto *choice = value.as<hir::Conditional>())
    return fits(context, *choice->ifTrue, type) && fits(context, *choice->ifFalse, type);
  if (memberFor(value, type)) return true;
  if (isUnshapedRows(value)) return canHoldRows(context, type);
  if (value.type->is(TypeKind::Untyped))
    return value.is<hir::Unset>() && (type->is(TypeKind::Object) || type->is(TypeKind::Process));
  if (type->is(TypeKind::Signal) && value.type->is(TypeKind::Signal)) return value.type == type;
  if (type->is(TypeKind::Byte) && isByteLiteral(value)) return true;
  if (type->is(TypeKind::Channel) && isNewChannel(value)) return true;
  if (const auto elements = elementsOf(value); elements && type->is(TypeKind::Array))
    return std::ranges::all_of(*elements,
                               [&](const Expr *element) { return fitsStored(context, *element, type->element); });
  return widens(context, naturalType(value), type);
}

const Type *commonType(Context &context, const std::vector<Expr *> &values, const char *what) {
  std::vector<const Type *> candidates;
  for (const Expr *value : values) {
    const Type *type = naturalType(*value);
    if (type->isError()) return type;
    if (std::ranges::find(candidates, type) == candidates.end()) candidates.push_back(type);
  }
  const auto firstMisfit = [&](const Type *type) {
    return std::ranges::find_if(values, [&](const Expr *value) { return !fits(context, *value, type); });
  };
  if (candidates.size() == 1) return candidates[0];
  for (const Type *candidate : candidates)
    if (firstMisfit(candidate) == values.end()) return candidate;
  const Expr &odd = **firstMisfit(candidates[0]);
  return context.fail(Diag::NoCommonType, odd.range, {what, describe(candidates[0]), describe(naturalType(odd))})->type;
}

Expr *coerce(Context &context, Expr *value, const Type *type, const std::string &what) {
  type = context.shapes.resolve(type);
  if (value->type->isError() || type->isError()) return context.invalid(value->range);
  if (context.narrowsBack && value->type != type && context.widened.contains(value)) value = context.widened[value];
  if (const hir::Enumerator *member = memberFor(*value, type))
    return checkEnumMember(context, type, {member->name, value->range}, value->range);
  if (isUnshapedRows(*value)) return shapeRows(context, value, type);
  if (value->type->is(TypeKind::Untyped) && value->isConstant()) return coerceUntyped(context, *value, type, what);
  if (const auto elements = elementsOf(*value); elements && type->is(TypeKind::Array)) {
    const std::string each = "an element of " + what;
    for (Expr *&element : *elements) element = coerceStored(context, element, type->element, each);
  } else if (value->type != type && !fits(context, *value, type)) {
    return reportMismatch(context, *value, type, what);
  } else if (auto *choice = value->as<hir::Conditional>()) {
    choice->ifTrue = coerce(context, choice->ifTrue, type, what);
    choice->ifFalse = coerce(context, choice->ifFalse, type, what);
    value->type = type;
    for (const Expr *branch : {choice->ifTrue, choice->ifFalse}) passOnQuotient(context, *branch, *value);
  } else if (value->type->is(TypeKind::Signal) && !type->is(TypeKind::Signal)) {
    return convert(context, context.make(hir::SignalValue{value}, value->type->element, value->range), type);
  } else if (type->isNumber()) {
    return convert(context, value, type);
  } else if (!isNewChannel(*value)) {
    context.shapes.unify(value->type, type);
  }
  value->type = context.shapes.resolve(type);
  return value;
}

Expr *coerceStored(Context &context, Expr *value, const Type *type, const std::string &what) {
  if (!type->is(TypeKind::Signal) || fits(context, *value, type)) return coerce(context, value, type, what);
  return context.make(hir::NewSignal{coerce(context, value, type->element, what)}, type, value->range);
}

Expr *settle(Context &context, Expr *value) { return coerce(context, value, naturalType(*value), "the value"); }

Expr *convert(Context &context, Expr *value, const Type *type) {
  if (value->type == type) return value;
  if (type->is(TypeKind::Float)) warnIfQuotient(context, *value, "a float");
  Expr *converted = context.make(hir::Convert{value}, type, value->range);
  passOnQuotient(context, *value, *converted);
  return fold(converted);
}

} // namespace slangsim::sema
