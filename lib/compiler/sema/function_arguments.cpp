#include "compiler/sema/function_arguments.h"

#include "compiler/sema/calls.h"
#include "compiler/sema/conversions.h"
#include "compiler/sema/copies.h"
#include "compiler/sema/names.h"
#include "compiler/sema/types.h"

#include <utility>

namespace slangsim::sema {

namespace {

/// The function at top level, or built-in, that an argument names. Empty after an error.
std::string functionNamedBy(Context &context, const Argument &argument, const std::string &parameter) {
  const auto *identifier = argument.source ? std::get_if<ast::Identifier>(&argument.source->node) : nullptr;
  if (identifier) {
    const std::string &name = identifier->name;
    const FunctionArguments &passed = context.here.copy->functionArguments;
    if (const auto found = passed.find(name); found != passed.end()) return found->second.target;
    if (context.top.functions.contains(name) || !hir::findBuiltins(name).empty()) return name;
  }
  if (identifier && !findVariable(context, identifier->name))
    reportUnknownFunction(context, {identifier->name, argument.range()});
  else
    context.report(Diag::ExpectedFunctionName, argument.range(), {"the argument for '" + parameter + "'"});
  return "";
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
  const std::string name = functionNamedBy(context, argument, parameter.name.text);
  if (!given) context.here = std::move(callers);
  // A built-in is checked where it is called, since it may have overloads.
  const auto found = context.top.functions.find(name);
  if (found == context.top.functions.end() || suitsSignature(context, *found->second, parameter.type.arguments))
    return {name, &parameter.type};
  context.report(Diag::FunctionMismatch, argument.range(), {name, context.quote(parameter.type.range)});
  return {"", &parameter.type};
}

Expr *callThroughParameter(Context &context, CallSite &call, const FunctionArgument &parameter) {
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
  if (parameter.target.empty()) return context.invalid(call.range);
  call.callee.text = parameter.target;
  Expr *result = callByName(context, call);
  const Type *declared = resolveType(context, signature[0], owner, true);
  if (declared->is(TypeKind::Void) || call.use == CallSite::Use::Spawned) return result;
  return coerceToDeclared(context, result, declared, "the result of '" + parameter.target + "'");
}

/// Wraps the named function in one that takes exactly the item, so that defaults and conversions work as in any call.
Expr *checkFilter(Context &context, const Argument &argument, const Type *item) {
  const SourceRange range = argument.range();
  const std::string name = functionNamedBy(context, argument, "where");
  if (name.empty()) return context.invalid(range);
  hir::Variable *parameter = context.makeVariable({"", range}, item, hir::Variable::Storage::Parameter);
  CallSite call{{name, range}, {{.value = context.use(parameter, range)}}, range, argument.source};
  Expr *verdict =
      coerce(context, callByName(context, call), context.typeOf(TypeKind::Bool), "the result of '" + name + "'");
  if (verdict->type->isError()) return verdict;
  hir::Function *filter =
      &context.program.allFunctions.emplace_back(hir::Function{"where",
                                                               hir::Function::Role::Function,
                                                               range,
                                                               verdict->type,
                                                               {parameter},
                                                               context.make(hir::Return{verdict}, range)});
  return context.make(hir::Callback{filter}, context.typeOf(TypeKind::Void), range);
}

} // namespace slangsim::sema
