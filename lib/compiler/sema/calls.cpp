#include "compiler/sema/calls.h"

#include "compiler/sema/builtin_calls.h"
#include "compiler/sema/casts.h"
#include "compiler/sema/conversions.h"
#include "compiler/sema/copies.h"
#include "compiler/sema/function_arguments.h"
#include "compiler/sema/names.h"
#include "compiler/sema/notes.h"
#include "compiler/sema/traps.h"
#include "compiler/sema/types.h"
#include "compiler/sema/variables.h"

#include <algorithm>
#include <utility>

namespace slangsim::sema {

namespace {

std::vector<ParameterName> namesOf(const std::vector<ast::Variable> &parameters, bool required) {
  std::vector<ParameterName> names;
  names.reserve(parameters.size());
  for (const ast::Variable &parameter : parameters)
    names.push_back({parameter.name.text, required && !parameter.value});
  return names;
}

/// Lays out a call's values as its copy takes them: the plain ones, and then the captures, by the function's name.
hir::Arguments layOut(Context &context, const ast::Function &source, const std::vector<unsigned> &order,
                      const std::vector<Expr *> &values, const FunctionArguments &functions, SourceRange range) {
  std::map<std::string, unsigned> firstCapture;
  auto next = static_cast<unsigned>(values.size() - std::ranges::count(values, nullptr));
  for (const auto &[name, function] : functions)
    firstCapture[name] = std::exchange(next, next + function.captures.size());
  hir::Arguments arguments;
  const auto addCaptures = [&](const std::string &name) {
    for (hir::Variable *variable : functions.at(name).captures)
      arguments.add(firstCapture[name]++, context.use(variable, range));
  };
  if (functions.contains(itself)) addCaptures(itself);
  for (const unsigned position : order) {
    if (values[position])
      arguments.add(position - std::count(values.begin(), values.begin() + position, nullptr), values[position]);
    else
      addCaptures(source.parameters[position].name.text);
  }
  return arguments;
}

Expr *construct(Context &context, CallSite &call, const ast::Shape &source, const Type *type) {
  checkArguments(context, call);
  const ArgumentMatch match = matchArguments(call, namesOf(source.fields, false), "field");
  hir::NewObject object;
  if (!accept(context, match)) return context.make(object, type, call.range);
  for (const unsigned position : match.order(source.fields.size())) {
    const ast::Variable &field = source.fields[position];
    const std::optional<size_t> number = match.argumentFor(position);
    Expr *given = number ? call.arguments[*number].value : field.value ? defaultValue(context, field) : nullptr;
    const Type *fieldType = context.shapes.resolve(type->fields[position].type);
    if (!given) warnIfSharedStream(context, field, fieldType, call.range);
    object.fields.add(position, fieldValue(context, field, fieldType, given));
  }
  return context.make(std::move(object), type, call.range);
}

} // namespace

Expr *callFunction(Context &context, CallSite &call, const ast::Function &source, const FunctionArgument *lambda) {
  const ArgumentMatch match = matchArguments(call, namesOf(source.parameters, true));
  if (!accept(context, match)) return context.invalid(call.range);
  const std::string owner = keyOfCall(context, call.node);
  const std::vector<unsigned> order = match.order(source.parameters.size());
  // Null for a function parameter.
  std::vector<Expr *> values(order.size());
  FunctionArguments functions;
  if (lambda) functions[itself] = *lambda;
  bool sound = true;
  for (const unsigned position : order) {
    const ast::Variable &parameter = source.parameters[position];
    const std::optional<size_t> number = match.argumentFor(position);
    Argument *given = number ? &call.arguments[*number] : nullptr;
    if (isFunction(parameter)) {
      const auto [entry, isNew] =
          functions.emplace(parameter.name.text, checkFunctionArgument(context, given, parameter));
      sound &= isNew && entry->second.callable;
      continue;
    }
    Expr *value = given ? valueOf(context, *given) : defaultValue(context, parameter);
    values[position] = coerce(context, value, resolveType(context, parameter.type, owner),
                              "the argument for '" + parameter.name.text + "'");
    sound &= !values[position]->type->isError();
  }
  std::vector<const Type *> types;
  for (const Expr *value : values)
    if (value) types.push_back(value->type);
  const Copy *copy = sound ? copyOf(context, source, types, functions, call.range) : nullptr;
  if (!copy) return context.invalid(call.range);
  return context.make(hir::Call{copy->function, layOut(context, source, order, values, functions, call.range)},
                      copy->function->result, call.range);
}

Expr *check(Context &context, const ast::Call &node, SourceRange range) {
  return checkCall(context, node, range, CallSite::Use::Value);
}

Expr *check(Context &context, const ast::Spawn &node, SourceRange range) {
  Expr *checked = checkCall(context, node.call, range, CallSite::Use::Spawned);
  if (checked->type->isError()) return checked;
  const auto *call = checked->as<hir::Call>();
  if (!call) return context.fail(Diag::SpawnOfNonFunction, node.call.callee.range, {node.call.callee.text});
  return context.make(hir::Spawn{call->function, call->arguments}, context.typeOf(TypeKind::Process), range);
}

Expr *checkCall(Context &context, const ast::Call &node, SourceRange range, CallSite::Use use) {
  CallSite call = callSiteOf(node, range, use);
  const FunctionArguments &parameters = context.here.copy->functionArguments;
  const auto parameter = parameters.find(call.callee.text);
  Expr *checked = parameter == parameters.end() ? callByName(context, call)
                                                : callThroughParameter(context, call, parameter->second);
  noteCall(context, node, *checked);
  return checked;
}

Expr *callByName(Context &context, CallSite &call) {
  const std::string &name = call.callee.text;
  const TopLevel &top = context.top;
  if (const auto function = top.functions.find(name); function != top.functions.end())
    return callFunction(context, call, *function->second);
  if (const auto type = top.types.find(name); type != top.types.end())
    return type->second->is(TypeKind::Enum) ? checkCast(context, call, type->second)
                                            : construct(context, call, *top.shapes.at(name), type->second);
  if (const auto kind = hir::kindNamed(name); kind && kind >= TypeKind::Bool && kind <= TypeKind::String)
    return checkCast(context, call, context.typeOf(*kind));
  if (!hir::findBuiltins(name).empty()) return callBuiltin(context, call);
  reportUnknownFunction(context, call.callee);
  for (Argument &argument : call.arguments)
    if (!argument.mayBeFunction()) valueOf(context, argument);
  return context.invalid(call.range);
}

} // namespace slangsim::sema
