// Calls of the built-ins in the runtime's table: choosing an overload, and binding its type variables.
#include "compiler/sema/checker.h"

#include <algorithm>

namespace slangsim::sema {

using hir::Builtin;
using hir::TypePattern;
using Form = TypePattern::Form;
using Kind = Expr::Kind;

namespace {

ArgumentMatch matchArguments(const CallSite &call, const Builtin &builtin) {
  std::vector<ParameterName> names;
  names.reserve(builtin.parameters.size());
  for (const Builtin::Parameter &parameter : builtin.parameters)
    names.push_back({parameter.name, parameter.defaultText.empty()});
  return matchArguments(call, names, "parameter");
}

/// The numbers of the arguments, in the order of their parameters: a container comes before what goes in it.
std::vector<size_t> inParameterOrder(const ArgumentMatch &match) {
  std::vector<size_t> order(match.positions.size());
  for (size_t i = 0; i < order.size(); i++) order[i] = i;
  std::ranges::sort(order, {}, [&](size_t i) { return match.positions[i]; });
  return order;
}

} // namespace

bool Checker::matchPattern(const TypePattern &pattern, const Type *type, TypeBindings &bindings) {
  if (pattern.form == Form::Variable) {
    if (pattern.name == "Ordered" && !type->isNumber() && !type->is(TypeKind::String)) return false;
    return shapes_.canUnify(bindings.emplace(pattern.name, type).first->second, type);
  }
  if (pattern.kind != type->kind) return false;
  return (!type->element || matchPattern(pattern.arguments[0], type->element, bindings)) &&
         (!type->key || matchPattern(pattern.arguments[1], type->key, bindings));
}

/// Null if the pattern has a variable that is not bound.
const Type *Checker::instantiate(const TypePattern &pattern, const TypeBindings &bindings) {
  if (pattern.form == Form::Variable) return bindings.contains(pattern.name) ? bindings.at(pattern.name) : nullptr;
  const Type *parts[2] = {};
  for (size_t i = 0; i < pattern.arguments.size(); i++) {
    parts[i] = instantiate(pattern.arguments[i], bindings);
    if (!parts[i]) return nullptr;
  }
  return shapes_.types()->get(pattern.kind, parts[0], parts[1]);
}

bool Checker::suits(CallSite &call, const Builtin &builtin, const ArgumentMatch &match, TypeBindings &bindings) {
  return std::ranges::all_of(inParameterOrder(match), [&](size_t i) {
    const TypePattern &pattern = builtin.parameters[match.positions[i]].type;
    if (pattern.form == Form::Filter) return true;
    const Expr *value = valueOf(call.arguments[i]);
    if (const Type *type = instantiate(pattern, bindings)) return fits(*value, type);
    if (pattern.kind == TypeKind::Signal && value->kind == Kind::SignalValue) value = value->operands[0];
    return matchPattern(pattern, value->type, bindings);
  });
}

Expr *Checker::callBuiltin(CallSite &call, const std::vector<const Builtin *> &overloads) {
  for (const Builtin *builtin : overloads) {
    const ArgumentMatch match = matchArguments(call, *builtin);
    TypeBindings bindings;
    if (!match.problem && suits(call, *builtin, match, bindings))
      return buildBuiltinCall(call, *builtin, match, bindings);
  }
  return reportNoMatch(call, overloads);
}

Expr *Checker::buildBuiltinCall(CallSite &call, const Builtin &builtin, const ArgumentMatch &match,
                                const TypeBindings &bindings) {
  const Type *result =
      builtin.makesChannel() ? typeOf(TypeKind::Channel, typeOf(TypeKind::Int)) : instantiate(builtin.result, bindings);
  Expr *checked = make(Kind::Builtin, result, call.range);
  checked->builtin = &builtin;
  checked->positions = match.positions;
  for (size_t i = 0; i < call.arguments.size(); i++) {
    const auto &[name, pattern, defaultText] = builtin.parameters[match.positions[i]];
    Expr *value =
        pattern.form == Form::Filter
            ? checkFilter(call.arguments[i], instantiate(pattern.arguments[0], bindings))
            : coerce(valueOf(call.arguments[i]), instantiate(pattern, bindings), "the argument for '" + name + "'");
    if (value->type->isError()) return errorAt(call.range);
    if (builtin.effect == Builtin::Effect::Writes && match.positions[i] == 0 && !checkChangeable(*value))
      return errorAt(call.range);
    checked->operands.push_back(value);
  }
  for (unsigned i = 0; i < builtin.parameters.size(); i++) {
    if (match.gives(i)) continue;
    checked->positions.push_back(i);
    checked->operands.push_back(builtinDefault(builtin.parameters[i], bindings, call.range));
  }
  return checked;
}

Expr *Checker::builtinDefault(const Builtin::Parameter &parameter, const TypeBindings &bindings, SourceRange range) {
  const std::string &text = parameter.defaultText;
  if (parameter.type.form == Form::Filter) return make(Kind::Filter, typeOf(TypeKind::Void), range);
  Expr *value = make(Kind::Constant, instantiate(parameter.type, bindings), range);
  if (value->type->is(TypeKind::Float))
    value->real = std::stod(text);
  else if (value->type->isInteger())
    value->integer = std::stoll(text);
  else
    value->integer = text == "true";
  return value;
}

/// Wraps the named function in one that takes exactly the item, so that defaults and conversions work as in any call.
Expr *Checker::checkFilter(const Argument &argument, const Type *item) {
  const SourceRange range = argument.range();
  const std::string name = functionNamedBy(argument.source, range, "the argument for 'where'");
  if (name.empty()) return errorAt(range);
  hir::Variable *parameter = makeVariable({"", range}, item, hir::Variable::Storage::Parameter);
  CallSite call{{name, range}, {{.value = readSignal(use(parameter, range))}}, range, argument.source};
  Expr *verdict = coerce(readSignal(callByName(call)), typeOf(TypeKind::Bool), "the result of '" + name + "'");
  if (verdict->type->isError()) return verdict;
  Expr *filter = make(Kind::Filter, typeOf(TypeKind::Void), range);
  filter->function = &program_->allFunctions.emplace_back(hir::Function{"where",
                                                                        hir::Function::Role::Function,
                                                                        range,
                                                                        verdict->type,
                                                                        {parameter},
                                                                        make(Stmt::Kind::Return, range, verdict)});
  return filter;
}

Expr *Checker::reportNoMatch(CallSite &call, const std::vector<const Builtin *> &overloads) {
  std::string types;
  for (Argument &argument : call.arguments) {
    const auto *name = argument.value ? nullptr : std::get_if<ast::Identifier>(&argument.source->node);
    const bool namesFunction = name && functions_.contains(name->name) && !findVariable(name->name);
    if (!namesFunction && valueOf(argument)->type->isError()) return errorAt(call.range);
    types += (types.empty() ? "" : ", ") + (namesFunction ? "func" : describe(argument.value->type));
  }
  // Where the first argument leaves one overload, the fault can be told exactly.
  std::vector<const Builtin *> likely;
  TypeBindings bindings;
  for (const Builtin *builtin : overloads) {
    TypeBindings tried;
    const Argument *first = call.arguments.empty() || call.arguments[0].name ? nullptr : call.arguments.data();
    const bool matches = first && first->value && !builtin->parameters.empty() &&
                         matchPattern(builtin->parameters[0].type, first->value->type, tried);
    if (!matches && overloads.size() > 1) continue;
    likely.push_back(builtin);
    bindings = tried;
  }
  if (likely.size() == 1) {
    const ArgumentMatch match = matchArguments(call, *likely[0]);
    if (!accept(match)) return errorAt(call.range);
    const auto isKnown = [&](unsigned position) {
      return instantiate(likely[0]->parameters[position].type, bindings) != nullptr;
    };
    if (std::ranges::all_of(match.positions, isKnown)) return buildBuiltinCall(call, *likely[0], match, bindings);
  }
  report(Diag::NoMatchingBuiltin, call.range, {call.callee.text, types});
  std::string signatures = call.callee.text == "len" ? "int len(T[] array)" : "";
  for (const Builtin *builtin : overloads) signatures += (signatures.empty() ? "" : "; ") + builtin->signature;
  diagnostics_.report(Diag::BuiltinSignature, call.callee.range, {signatures});
  return errorAt(call.range);
}

} // namespace slangsim::sema
