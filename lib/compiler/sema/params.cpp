#include "compiler/sema/params.h"

#include "compiler/sema/conversions.h"
#include "compiler/sema/expressions.h"

#include <charconv>
#include <cmath>

namespace slangsim::sema {

namespace {

std::optional<long double> numberIn(const Expr &expr) {
  if (const auto *whole = hir::known<hir::IntegerConstant>(expr)) return whole->value;
  const auto *real = hir::known<hir::FloatConstant>(expr);
  return real ? std::optional<long double>(real->value) : std::nullopt;
}

/// A constant of the param's type, or null after an error. An integer's range may be left open by an infinity too.
const Expr *checkBound(Context &context, const ast::Expr &source, const Type *type) {
  Expr *bound = checkProvisional(context, source);
  if (const auto number = numberIn(*bound); number && std::isinf(*number) && type->isInteger())
    return context.make(hir::IntegerConstant{*number < 0 ? INT64_MIN : INT64_MAX}, type, source.range);
  bound = coerce(context, bound, type, "the end of the range");
  if (!bound->type->isError() && !numberIn(*bound)) context.report(Diag::RangeNotConstant, source.range);
  return hir::knownConstant(*bound);
}

std::string textOf(const Expr &bound) {
  const long double number = *numberIn(bound);
  if (!bound.type->is(TypeKind::Float) && number > INT64_MIN && number < INT64_MAX)
    return std::to_string(static_cast<int64_t>(number));
  if (!bound.type->is(TypeKind::Float) || std::isinf(number)) return number < 0 ? "-inf" : "inf";
  char text[32];
  return {text, std::to_chars(text, std::end(text), static_cast<double>(number)).ptr};
}

} // namespace

hir::ParamDetails checkParam(Context &context, const ast::Constant &source, const hir::Variable &param) {
  hir::ParamDetails details{.description = source.description};
  if (!source.low) return details;
  const SourceRange range = source.low->range.through(source.high->range);
  if (!param.type->isNumber() || param.type->is(TypeKind::Enum)) {
    if (!param.type->isError()) context.report(Diag::RangeOfNonNumber, range, {describe(param.type)});
    return details;
  }
  const Expr *low = checkBound(context, *source.low, param.type), *high = checkBound(context, *source.high, param.type);
  if (!low || !high) return details;
  details = {low, high, textOf(*low) + ":" + textOf(*high), source.description};
  const std::optional<long double> value = numberIn(*param.initialiser);
  if (!(*numberIn(*low) <= *numberIn(*high)))
    context.report(Diag::EmptyRange, range);
  else if (value && !(*value >= *numberIn(*low) && *value <= *numberIn(*high)))
    context.report(Diag::DefaultOutOfRange, param.initialiser->range, {param.name, details.rangeText});
  return details;
}

} // namespace slangsim::sema
