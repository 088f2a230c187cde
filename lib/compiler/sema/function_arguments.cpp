#include "compiler/sema/function_arguments.h"

#include "compiler/sema/calls.h"
#include "compiler/sema/conversions.h"
#include "compiler/sema/copies.h"
#include "compiler/sema/expressions.h"
#include "compiler/sema/lambdas.h"
#include "compiler/sema/names.h"
#include "compiler/sema/notes.h"
#include "compiler/sema/types.h"
#include "compiler/sema/variables.h"
#include "support/plural.h"

#include <algorithm>
#include <utility>

namespace slangsim::sema {

namespace {

const ast::Lambda *lambdaOf(const Argument &argument) {
  return argument.source ? std::get_if<ast::Lambda>(&argument.source->node) : nullptr;
}

/// What an argument stands for, in the function at hand. The lambda's parameters have the types of any `signature`.
FunctionArgument functionIn(Context &context, const Argument &argument, const std::string &parameter,
                            const ast::Type *signature) {
  if (const ast::Lambda *lambda = lambdaOf(argument)) return capture(context, *lambda, argument.range(), signature);
  const auto *identifier = argument.source ? std::get_if<ast::Identifier>(&argument.source->node) : nullptr;
  if (identifier) {
    const std::string &name = identifier->name;
    noteFunctionName(context, {name, argument.source->range});
    noteType(context, *argument.source, nullptr);
    const FunctionArguments &passed = context.here.copy->functionArguments;
    if (const auto found = passed.find(name); found != passed.end()) return found->second;
    if (context.top.functions.contains(name) || !hir::findBuiltins(name).empty())
      return {std::make_shared<const Callable>(Callable{.key = name, .name = name})};
  }
  if (identifier && !findVariable(context, identifier->name))
    reportUnknownFunction(context, {identifier->name, argument.range()});
  else
    context.report(Diag::ExpectedFunctionName, argument.range(), {"the argument for '" + parameter + "'"});
  return {};
}

bool takes(Context &context, const Callable &callable, size_t count, SourceRange range) {
  if (!callable.lambda || callable.lambda->parameters.size() == count) return true;
  context.report(Diag::LambdaParameterCount, range,
                 {counted(callable.lambda->parameters.size(), "parameter"), counted(count, "argument")});
  return false;
}

/// It can be, unless the shapes or functions that it will be passed are yet to be known.
void checkEvenIfUncalled(Context &context, const FunctionArgument &lambda) {
  const ast::Function &function = functionFor(context, *lambda.callable);
  std::vector<const Type *> types;
  for (const ast::Variable &parameter : function.parameters) {
    if (isFunction(parameter) || mentionsObject(parameter.type)) return;
    types.push_back(resolveType(context, parameter.type));
  }
  copyOf(context, function, types, {{itself, lambda}}, {});
}

bool suitsSignature(Context &context, const ast::Function &function, const std::vector<ast::Type> &signature) {
  const auto passes = [&](const ast::Type &from, const ast::Type &to) {
    if (from.kind == ast::Type::Kind::Function || to.kind == ast::Type::Kind::Function) return from.kind == to.kind;
    return widens(context, resolveType(context, from, "signature", true), resolveType(context, to, "signature", true));
  };
  bool suits = signature.size() - 1 <= function.parameters.size() &&
               (signature[0].name == "void" || passes(function.result, signature[0]));
  for (size_t i = 0; suits && i < function.parameters.size(); i++)
    suits = i + 1 < signature.size() ? passes(signature[i + 1], function.parameters[i].type)
                                     : function.parameters[i].value != nullptr;
  return suits;
}

Expr *coerceToDeclared(Context &context, Expr *value, const Type *declared, const std::string &what) {
  Expr *converted = coerce(context, value, declared, what);
  if (converted != value && declared->isNumber() && !converted->isConstant()) context.widened[converted] = value;
  return converted;
}

} // namespace

FunctionArgument checkFunctionArgument(Context &context, const Argument *given, const ast::Variable &parameter) {
  const Argument argument = given ? *given : Argument{.source = parameter.value.get()};
  // A default sees only what is at top level.
  Position callers = given ? Position() : std::exchange(context.here, {});
  FunctionArgument passed = functionIn(context, argument, parameter.name.text, &parameter.type);
  if (!given) context.here = std::move(callers);
  passed.signature = &parameter.type;
  if (!passed.callable || !takes(context, *passed.callable, parameter.type.arguments.size() - 1, argument.range()))
    return {};
  if (lambdaOf(argument)) checkEvenIfUncalled(context, passed);
  // A built-in is checked where it is called, since it may have overloads.
  const auto found = context.top.functions.find(passed.callable->name);
  if (found == context.top.functions.end() || suitsSignature(context, *found->second, parameter.type.arguments))
    return passed;
  context.report(Diag::FunctionMismatch, argument.range(), {found->first, context.quote(parameter.type.range)});
  return {};
}

Expr *callThroughParameter(Context &context, CallSite &call, const FunctionArgument &parameter) {
  if (!parameter.signature) return context.invalid(call.range);
  const std::vector<ast::Type> &signature = parameter.signature->arguments;
  std::vector<ParameterName> parameters;
  for (size_t i = 1; i < signature.size(); i++) parameters.push_back({"argument " + std::to_string(i), true});
  const std::string owner = keyOfCall(context, call.node);
  if (refuseNames(context, call) || !accept(context, matchArguments(call, parameters)))
    return context.invalid(call.range);
  for (size_t i = 0; i < call.arguments.size(); i++) {
    if (signature[i + 1].kind == ast::Type::Kind::Function) continue;
    Expr *value = valueOf(context, call.arguments[i]);
    call.arguments[i].value =
        coerceToDeclared(context, value, resolveType(context, signature[i + 1], owner), parameters[i].name);
  }
  if (!parameter.callable) return context.invalid(call.range);
  const Callable &callable = *parameter.callable;
  if (!callable.lambda) call.callee.text = callable.name;
  Expr *result = callable.lambda ? callFunction(context, call, functionFor(context, callable), &parameter)
                                 : callByName(context, call);
  const Type *declared = resolveType(context, signature[0], owner, true);
  if (declared->is(TypeKind::Void) || call.use == CallSite::Use::Spawned) return result;
  return coerceToDeclared(context, result, declared, "the result of '" + call.callee.text + "'");
}

Expr *spawnLambda(Context &context, CallSite &call) {
  static const ast::Variable parameter{{ast::Type::Kind::Function, "", {{.name = "void"}}}, {"body"}};
  if (!accept(context, matchArguments(call, {{parameter.name.text, true}}))) return context.invalid(call.range);
  if (!lambdaOf(call.arguments[0])) return context.fail(Diag::SpawnOfValue, call.arguments[0].range());
  CallSite inner{call.callee, {}, call.range, call.node, CallSite::Use::Spawned};
  Expr *checked =
      callThroughParameter(context, inner, checkFunctionArgument(context, call.arguments.data(), parameter));
  const auto *body = checked->as<hir::Call>();
  return body ? context.make(hir::Spawn{body->function, body->arguments}, context.typeOf(TypeKind::Process), call.range)
              : checked;
}

/// The wrapper makes defaults and conversions work as in any call.
ItemFunction checkItemFunction(Context &context, const Argument &argument, const std::string &parameter,
                               const Type *item, const Type *result) {
  const SourceRange range = argument.range();
  FunctionArgument passed = functionIn(context, argument, parameter, nullptr);
  if (!passed.callable || !takes(context, *passed.callable, 1, range)) return {};
  const ast::Lambda *lambda = lambdaOf(argument);
  hir::Function wrapper{parameter, hir::Function::Role::Function, range};
  wrapper.parameters = {context.makeVariable(lambda ? lambda->parameters[0] : ast::Name{"", range}, item,
                                             hir::Variable::Storage::Parameter)};
  const std::vector<hir::Variable *> captures = passed.captures;
  addHiddenParameters(context, wrapper, passed);

  Copy inside = *context.here.copy;
  inside.functionArguments.clear();
  if (lambda) nameCaptures(passed, inside.functionArguments);
  Position outside = std::exchange(context.here, {&inside, {Scope()}});
  for (hir::Variable *variable : wrapper.parameters) context.here.scopes.back().emplace(variable->name, variable);
  const std::string name = lambda ? parameter : std::get<ast::Identifier>(argument.source->node).name;
  CallSite call{{name, range}, {{.value = context.use(wrapper.parameters[0], range)}}, range, argument.source};
  Expr *value = lambda             ? checkProvisional(context, *lambda->body)
                : passed.signature ? callThroughParameter(context, call, passed)
                                   : callByName(context, call);
  value = result ? coerce(context, value, result, "the result of '" + name + "'") : settle(context, value);
  context.here = std::move(outside);

  if (value->type->isError()) return {};
  wrapper.result = value->type;
  wrapper.body = context.make(hir::Return{value}, range);
  return {&context.program.allFunctions.emplace_back(std::move(wrapper)), captures};
}

Expr *checkCallback(Context &context, const Argument &argument, const std::string &parameter, const Type *item,
                    const Type *result) {
  const SourceRange range = argument.range();
  const auto [function, captures] = checkItemFunction(context, argument, parameter, item, result);
  if (!function) return context.invalid(range);
  std::vector<Expr *> values(captures.size());
  std::ranges::transform(captures, values.begin(),
                         [&](hir::Variable *variable) { return context.use(variable, range); });
  Expr *record = makeRecord(context, values, range);
  if (values.empty()) record->node = hir::Unset{};
  return context.make(hir::Callback{function, record}, record->type, range);
}

} // namespace slangsim::sema
