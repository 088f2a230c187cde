#include "compiler/sema/builtin_calls.h"

#include "compiler/sema/conversions.h"
#include "compiler/sema/function_arguments.h"
#include "compiler/sema/intrinsics.h"
#include "compiler/sema/names.h"
#include "compiler/sema/operators.h"
#include "compiler/sema/traps.h"

#include <algorithm>

namespace slangsim::sema {

using hir::Builtin;
using hir::TypePattern;
using Form = TypePattern::Form;

namespace {

using TypeBindings = std::map<std::string, const Type *>;

ArgumentMatch matchBuiltin(const CallSite &call, const Builtin &builtin) {
  std::vector<ParameterName> names;
  names.reserve(builtin.parameters.size());
  for (const Builtin::Parameter &parameter : builtin.parameters)
    names.push_back({parameter.name, parameter.defaultText.empty()});
  return matchArguments(call, names);
}

bool matchPattern(Context &context, const TypePattern &pattern, const Type *type, TypeBindings &bindings) {
  if (pattern.form == Form::Variable) {
    if (pattern.name == "Ordered" && !type->isNumber() && !type->is(TypeKind::String)) return false;
    if ((pattern.name == "Number" || pattern.name == "Time") && !type->isNumber()) return false;
    return context.shapes.canUnify(bindings.emplace(pattern.name, type).first->second, type);
  }
  if (pattern.kind != type->kind) return false;
  return (!type->element || matchPattern(context, pattern.arguments[0], type->element, bindings)) &&
         (!type->key || matchPattern(context, pattern.arguments[1], type->key, bindings));
}

/// Null if the pattern has a variable that is not bound.
const Type *instantiate(Context &context, const TypePattern &pattern, const TypeBindings &bindings) {
  if (pattern.form == Form::Variable) return bindings.contains(pattern.name) ? bindings.at(pattern.name) : nullptr;
  const Type *parts[2] = {};
  for (size_t i = 0; i < pattern.arguments.size(); i++) {
    parts[i] = instantiate(context, pattern.arguments[i], bindings);
    if (!parts[i]) return nullptr;
  }
  return context.shapes.types()->get(pattern.kind, parts[0], parts[1]);
}

/// It goes by the order of the parameters, in which a container comes before what goes in it.
bool suits(Context &context, CallSite &call, const Builtin &builtin, const ArgumentMatch &match,
           TypeBindings &bindings) {
  for (size_t position = 0; position < builtin.parameters.size(); position++) {
    const TypePattern &pattern = builtin.parameters[position].type;
    const std::optional<size_t> number = match.argumentFor(position);
    if (!number || pattern.isCallback()) continue;
    const Expr &value = *valueOf(context, call.arguments[*number]);
    const Type *expected = instantiate(context, pattern, bindings);
    const Type *given = pattern.kind == TypeKind::Signal ? value.type : naturalType(value);
    if (!(expected ? fits(context, value, expected) : matchPattern(context, pattern, given, bindings))) return false;
  }
  return true;
}

Expr *builtinDefault(Context &context, const Builtin::Parameter &parameter, const TypeBindings &bindings,
                     SourceRange range) {
  if (parameter.type.isCallback()) return context.make(hir::Unset{}, context.typeOf(TypeKind::Void), range);
  const std::string &text = parameter.defaultText;
  const Type *type = instantiate(context, parameter.type, bindings);
  if (type->is(TypeKind::String)) return context.string(text.substr(1, text.size() - 2), range);
  if (type->isCounted()) return context.make(hir::Unset{}, type, range);
  if (type->is(TypeKind::Float)) return context.make(hir::FloatConstant{std::stod(text)}, type, range);
  return context.make(hir::IntegerConstant{type->isInteger() ? std::stoll(text) : text == "true"}, type, range);
}

Expr *buildCall(Context &context, CallSite &call, const Builtin &builtin, const ArgumentMatch &match,
                const TypeBindings &bindings) {
  hir::Arguments arguments;
  for (const unsigned position : match.order(builtin.parameters.size())) {
    const Builtin::Parameter &parameter = builtin.parameters[position];
    const std::optional<size_t> number = match.argumentFor(position);
    Expr *value = nullptr;
    if (!number)
      value = builtinDefault(context, parameter, bindings, call.range);
    else if (parameter.type.isCallback())
      value = checkCallback(context, call.arguments[*number], parameter.name,
                            instantiate(context, parameter.type.arguments[0], bindings),
                            context.typeOf(parameter.type.form == Form::Filter ? TypeKind::Bool : TypeKind::Float));
    else
      value = coerce(context, valueOf(context, call.arguments[*number]), instantiate(context, parameter.type, bindings),
                     "the argument for '" + parameter.name + "'");
    if (value->type->isError() || (builtin.has(hir::WRITES) && position == 0 && !checkChangeable(context, *value)))
      return context.invalid(call.range);
    arguments.add(position, value);
  }
  if (builtin.isEdge() && call.use != CallSite::Use::Awaited)
    return context.fail(Diag::EdgeOutsideWait, call.range, {builtin.name});
  if (builtin.has(hir::ON_NUMBERS) && arguments[0].type->element->is(TypeKind::String))
    return context.fail(Diag::EdgeOfString, call.range);
  const Type *result = builtin.makesChannel() ? context.typeOf(TypeKind::Channel, context.typeOf(TypeKind::Int))
                                              : instantiate(context, builtin.result, bindings);
  Expr *checked = context.make(hir::BuiltinCall{&builtin, arguments}, result, call.range);
  // Such as `abs` and `max`.
  const auto hasResultsType = [&](const Expr *argument) { return argument->type == result; };
  if (builtin.flags == hir::PURE && std::ranges::all_of(arguments.values, hasResultsType))
    for (const Expr *argument : arguments.values) passOnQuotient(context, *argument, *checked);
  return checked;
}

bool extends(const Builtin &longer, const Builtin &shorter) {
  return longer.parameters.size() > shorter.parameters.size() &&
         std::ranges::all_of(shorter.parameters, [&](const Builtin::Parameter &parameter) {
           return std::ranges::count(longer.parameters, parameter.name, &Builtin::Parameter::name);
         });
}

/// Where the first argument leaves one overload, the fault can be told exactly. Null if it cannot.
Expr *reportFaultInLikelyOverload(Context &context, CallSite &call, const std::vector<const Builtin *> &overloads) {
  std::vector<const Builtin *> likely;
  TypeBindings bindings;
  const Expr *first = call.arguments.empty() || call.arguments[0].name ? nullptr : call.arguments[0].value;
  const auto takesFloat = [](const Builtin *builtin) {
    return !builtin->parameters.empty() && builtin->parameters[0].type.kind == TypeKind::Float;
  };
  const auto isMain = [](const Builtin *builtin) { return !builtin->has(hir::VARIANT); };
  const bool startAlike = std::ranges::count_if(overloads, isMain) == 1 || std::ranges::all_of(overloads, takesFloat);
  for (const Builtin *builtin : overloads) {
    TypeBindings tried;
    const bool matches = first && !builtin->parameters.empty() &&
                         matchPattern(context, builtin->parameters[0].type, naturalType(*first), tried);
    if (!matches && (!startAlike || !isMain(builtin))) continue;
    if (!isMain(builtin)) likely.clear();
    // One that only has more parameters stands for both.
    if (!likely.empty() && extends(*builtin, *likely.back()) && builtin->has(hir::WAITS | hir::EFFECT))
      likely.pop_back();
    likely.push_back(builtin);
    bindings = tried;
  }
  if (likely.size() != 1) return nullptr;
  const ArgumentMatch match = matchBuiltin(call, *likely[0]);
  if (!accept(context, match)) return context.invalid(call.range);
  const auto isKnown = [&](unsigned position) {
    return instantiate(context, likely[0]->parameters[position].type, bindings) != nullptr;
  };
  return std::ranges::all_of(match.positions, isKnown) ? buildCall(context, call, *likely[0], match, bindings)
                                                       : nullptr;
}

Expr *reportNoMatch(Context &context, CallSite &call, const std::vector<const Builtin *> &overloads) {
  std::string types;
  for (Argument &argument : call.arguments) {
    const auto *name = argument.mayBeFunction() ? std::get_if<ast::Identifier>(&argument.source->node) : nullptr;
    const bool namesFunction = name ? context.top.functions.contains(name->name) && !findVariable(context, name->name)
                                    : argument.mayBeFunction();
    if (!namesFunction && valueOf(context, argument)->type->isError()) return context.invalid(call.range);
    if (!namesFunction && argument.value->type->is(TypeKind::Untyped) && !argument.value->is<hir::Unset>())
      return settle(context, argument.value);
    types += (types.empty() ? "" : ", ") + (namesFunction ? "func" : describe(naturalType(*argument.value)));
  }
  const auto isResource = [](const Argument &argument) {
    return argument.value && argument.value->type->is(TypeKind::Resource);
  };
  if (overloads[0]->has(hir::HOLDS) && std::ranges::count_if(call.arguments, isResource) > 1)
    return context.fail(Diag::SeveralResources, call.range,
                        {context.quote(call.arguments[0].range()), context.quote(call.arguments[1].range())});
  if (Expr *reported = reportFaultInLikelyOverload(context, call, overloads)) return reported;
  context.report(Diag::NoMatchingBuiltin, call.range, {call.callee.text, types});
  std::string signatures;
  for (const Builtin *builtin : hir::findBuiltins(call.callee.text))
    signatures += (signatures.empty() ? "" : "; ") + builtin->signature;
  context.diagnostics.report(Diag::BuiltinSignature, call.callee.range, {signatures});
  return context.invalid(call.range);
}

/// `changed(a, b)` has the arguments of `changed(a)` and `changed(b)`.
Expr *callForEach(Context &context, CallSite &call) {
  hir::BuiltinCall all;
  const Type *result = nullptr;
  for (const Argument &argument : call.arguments) {
    CallSite single{call.callee, {argument}, call.range, call.node, call.use};
    Expr *checked = callBuiltin(context, single);
    if (checked->type->isError()) return checked;
    all.builtin = hir::builtinOf(*checked);
    all.arguments.add(all.arguments.size(), checked->as<hir::BuiltinCall>()->arguments.values[0]);
    result = checked->type;
  }
  return context.make(std::move(all), result, call.range);
}

} // namespace

Expr *callBuiltin(Context &context, CallSite &call) {
  std::vector<const Builtin *> overloads = hir::findBuiltins(call.callee.text);
  if (overloads.front()->has(hir::FOR_EACH) && call.arguments.size() > 1) return callForEach(context, call);
  for (; !overloads.empty() && overloads.front()->intrinsic != hir::Intrinsic::None; overloads.erase(overloads.begin()))
    if (Expr *checked = callIntrinsic(context, call, overloads.front()->intrinsic)) return checked;
  for (const Builtin *builtin : overloads) {
    const ArgumentMatch match = matchBuiltin(call, *builtin);
    TypeBindings bindings;
    if (!match.problem && suits(context, call, *builtin, match, bindings))
      return buildCall(context, call, *builtin, match, bindings);
  }
  return reportNoMatch(context, call, overloads);
}

} // namespace slangsim::sema
