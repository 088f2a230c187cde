#include "compiler/sema/statistics.h"

#include "compiler/hir/metrics.h"
#include "compiler/sema/conversions.h"
#include "compiler/sema/names.h"
#include "support/spelling.h"

#include <algorithm>

namespace slangsim::sema {

namespace {

Expr *reportUnknownMetric(Context &context, const Expr &name, const Type *type, const std::string &text) {
  std::vector<std::string> names;
  std::string all;
  for (const hir::Metric &metric : hir::metricsOf(type->kind)) {
    names.push_back(metric.name);
    all += (all.empty() ? "; it has " : ", ") + metric.name;
  }
  const std::string hint = didYouMean(text, names);
  context.report(Diag::UnknownMetric, name.range,
                 {std::string(hir::nameOf(type->kind)), text, hint.empty() ? all : hint});
  suggestClosest(context, {text, name.range}, names);
  return context.invalid(name.range);
}

/// A condition may read a metric unless it changes with the clock, so there is a built-in for each sort.
const hir::Builtin &builtinFor(const CallSite &call, const hir::Metric &metric) {
  return *std::ranges::find_if(hir::allBuiltins(), [&](const hir::Builtin &builtin) {
    return builtin.name == call.callee.text && builtin.has(hir::INTERNAL) && builtin.has(hir::CLOCK) == metric.isTimed;
  });
}

} // namespace

Expr *callMetric(Context &context, CallSite &call) {
  const ArgumentMatch match = matchArguments(call, {{"thing", true}, {"name", true}});
  if (!checkArguments(context, call) || !accept(context, match)) return context.invalid(call.range);
  Expr *thing = settle(context, call.arguments[*match.argumentFor(0)].value);
  const Expr &name = *settle(context, call.arguments[*match.argumentFor(1)].value);
  if (thing->type->isError() || name.type->isError()) return context.invalid(call.range);
  const std::vector<hir::Metric> metrics = hir::metricsOf(thing->type->kind);
  if (metrics.empty()) return context.fail(Diag::NoMetrics, thing->range, {describe(thing->type)});
  const auto *text = hir::known<hir::StringConstant>(name);
  if (!text) return context.fail(Diag::NameNotConstant, name.range, {"metric", metrics[0].name});
  const auto metric = std::ranges::find(metrics, text->value, &hir::Metric::name);
  if (metric == metrics.end()) return reportUnknownMetric(context, name, thing->type, text->value);
  if (metric->isFurther) context.program.furtherMetrics |= 1U << metric->id;
  return context.make(
      hir::BuiltinCall{&builtinFor(call, *metric), {{thing, context.integer(metric->id, name.range)}, {0, 1}}},
      context.typeOf(TypeKind::Float), call.range);
}

Expr *callRecordByKey(Context &context, CallSite &call) {
  if (call.arguments.size() < 3) return nullptr;
  const ArgumentMatch match = matchArguments(call, {{"t", true}, {"value", true}, {"by", true}});
  if (!checkArguments(context, call) || !accept(context, match)) return context.invalid(call.range);
  const auto given = [&](size_t position) { return call.arguments[*match.argumentFor(position)].value; };
  if (given(0)->type->is(TypeKind::Gauge)) return context.fail(Diag::GaugeByKey, given(2)->range);
  const Type *number = context.typeOf(TypeKind::Float);
  Expr *tally = coerce(context, given(0), context.typeOf(TypeKind::Tally), "the argument for 't'");
  Expr *value = naturalType(*given(1))->is(TypeKind::Bool)
                    ? convert(context, settle(context, given(1)), number)
                    : coerce(context, given(1), number, "the argument for 'value'");
  Expr *key = settle(context, given(2));
  if (tally->type->isError() || value->type->isError() || key->type->isError()) return context.invalid(call.range);
  if (!key->type->isInteger() && !key->type->is(TypeKind::String) && !key->type->is(TypeKind::Bool))
    return context.fail(Diag::BadTallyKey, key->range,
                        {describe(key->type), key->type->is(TypeKind::Float) ? "; 'int(...)' makes bands of it" : ""});
  return context.make(hir::BuiltinCall{&hir::internalBuiltin(call.callee.text), {{tally, value, key}, match.positions}},
                      context.typeOf(TypeKind::Void), call.range);
}

Expr *callRequire(Context &context, CallSite &call) {
  const ArgumentMatch match = matchArguments(call, {{"condition", true}});
  if (!checkArguments(context, call) || !accept(context, match)) return context.invalid(call.range);
  Expr *condition = call.arguments[0].value;
  const std::string text = context.quote(condition->range);
  condition = coerce(context, condition, context.typeOf(TypeKind::Bool), "the condition");
  return context.make(hir::BuiltinCall{&hir::internalBuiltin(call.callee.text), {{condition}, {0}}, text},
                      context.typeOf(TypeKind::Void), call.range);
}

} // namespace slangsim::sema
