// Calls of the model's functions, spawns, and the making of named objects.
#include "compiler/sema/checker.h"
#include "support/spelling.h"

#include <algorithm>

namespace slangsim::sema {

using Kind = Expr::Kind;

namespace {

constexpr size_t mostCopies = 1000;

bool isFunction(const ast::Variable &parameter) { return parameter.type.kind == ast::Type::Kind::Function; }

std::string addressText(const void *address) { return std::to_string(reinterpret_cast<uintptr_t>(address)) + ";"; }

std::vector<ParameterName> namesOf(const std::vector<ast::Variable> &parameters, bool required) {
  std::vector<ParameterName> names;
  names.reserve(parameters.size());
  for (const ast::Variable &parameter : parameters)
    names.push_back({parameter.name.text, required && !parameter.value});
  return names;
}

} // namespace

CallSite callSiteOf(const ast::Call &call, SourceRange range) {
  CallSite site{call.callee, {}, range, &call};
  for (const ast::Argument &argument : call.arguments) site.arguments.push_back({argument.name, argument.value.get()});
  return site;
}

Expr *Checker::valueOf(Argument &argument) {
  if (!argument.value) argument.value = checkValue(*argument.source);
  return argument.value;
}

bool Checker::checkArguments(CallSite &call) {
  bool sound = true;
  for (Argument &argument : call.arguments) sound &= !valueOf(argument)->type->isError();
  return sound;
}

bool Checker::accept(const ArgumentMatch &match) {
  if (match.problem) report(*match.problem, match.problemRange, match.problemWords);
  return !match.problem;
}

Expr *Checker::check(const ast::Call &node, SourceRange range) {
  CallSite call = callSiteOf(node, range);
  const auto parameter = context_.copy->functionArguments.find(node.callee.text);
  return parameter == context_.copy->functionArguments.end() ? callByName(call)
                                                             : callThroughParameter(call, parameter->second);
}

Expr *Checker::check(const ast::Spawn &node, SourceRange range) {
  Expr *call = check(node.call, range);
  if (call->type->isError()) return call;
  // A call through a parameter may have had its result converted, which a spawn has no use for.
  while (call->kind == Kind::SignalValue || (call->kind == Kind::Convert && call->implicit)) call = call->operands[0];
  if (call->kind != Kind::Call) return fail(Diag::SpawnOfNonFunction, node.call.callee.range, {node.call.callee.text});
  call->kind = Kind::Spawn;
  call->type = typeOf(TypeKind::Process);
  return call;
}

Expr *Checker::callByName(CallSite &call) {
  const std::string &name = call.callee.text;
  if (const auto function = functions_.find(name); function != functions_.end())
    return callFunction(call, *function->second);
  if (const auto type = namedTypes_.find(name); type != namedTypes_.end())
    return type->second->is(TypeKind::Enum) ? checkCast(call, type->second)
                                            : construct(call, *namedShapes_.at(name), type->second);
  if (const auto kind = hir::kindNamed(name); kind && kind > TypeKind::Void && kind <= TypeKind::String)
    return checkCast(call, typeOf(*kind));
  if (const auto intrinsic = intrinsics().find(name); intrinsic != intrinsics().end())
    if (Expr *checked = (this->*intrinsic->second)(call)) return checked;
  const std::vector<const hir::Builtin *> overloads = hir::findBuiltins(name);
  return overloads.empty() ? reportUnknownFunction(call) : callBuiltin(call, overloads);
}

Expr *Checker::reportUnknownFunction(CallSite &call) {
  std::vector<std::string> names;
  names.reserve(callableNames_.size() + hir::allBuiltins().size());
  for (const auto &entry : context_.copy->functionArguments) names.push_back(entry.first);
  for (const auto &entry : callableNames_) names.push_back(entry.first);
  for (const auto &entry : intrinsics()) names.push_back(entry.first);
  for (const hir::Builtin &builtin : hir::allBuiltins()) names.push_back(builtin.name);
  report(Diag::UnknownFunction, call.callee.range, {call.callee.text, didYouMean(call.callee.text, names)});
  for (Argument &argument : call.arguments)
    if (argument.source && !std::holds_alternative<ast::Identifier>(argument.source->node)) valueOf(argument);
  return errorAt(call.range);
}

Expr *Checker::callThroughParameter(CallSite &call, const FunctionArgument &parameter) {
  const std::vector<ast::Type> &signature = parameter.signature->arguments;
  std::vector<ParameterName> parameters;
  for (size_t i = 1; i < signature.size(); i++) parameters.push_back({"argument " + std::to_string(i), true});
  const std::string owner = addressText(call.node) + context_.copy->key;
  if (refuseNames(call) || !accept(matchArguments(call, parameters, "parameter"))) return errorAt(call.range);
  for (size_t i = 0; i < call.arguments.size(); i++) {
    if (signature[i + 1].kind == ast::Type::Kind::Function) continue;
    Argument &argument = call.arguments[i];
    argument.value = readSignal(coerce(valueOf(argument), resolveType(signature[i + 1], owner), parameters[i].name));
  }
  if (parameter.target.empty()) return errorAt(call.range);
  call.callee.text = parameter.target;
  Expr *result = callByName(call);
  const Type *declared = resolveType(signature[0], owner, true);
  if (!declared->is(TypeKind::Void))
    return coerce(readSignal(result), declared, "the result of '" + parameter.target + "'");
  return result;
}

/// The function at top level, or built-in, that an argument names. Empty after an error.
std::string Checker::functionNamedBy(const ast::Expr *source, SourceRange range, const std::string &what) {
  const auto *identifier = source ? std::get_if<ast::Identifier>(&source->node) : nullptr;
  if (identifier) {
    const std::string &name = identifier->name;
    if (const auto passed = context_.copy->functionArguments.find(name);
        passed != context_.copy->functionArguments.end())
      return passed->second.target;
    if (functions_.contains(name) || intrinsics().contains(name) || !hir::findBuiltins(name).empty()) return name;
  }
  if (identifier && !findVariable(identifier->name)) {
    CallSite call{{identifier->name, range}, {}, range};
    reportUnknownFunction(call);
  } else {
    report(Diag::ExpectedFunctionName, range, {what});
  }
  return "";
}

/// A built-in is checked where it is called, since it may have overloads.
std::string Checker::checkFunctionArgument(const ast::Expr *source, SourceRange range, const ast::Variable &parameter) {
  std::string name = functionNamedBy(source, range, "the argument for '" + parameter.name.text + "'");
  const auto found = functions_.find(name);
  if (found == functions_.end()) return name;
  const ast::Function &function = *found->second;
  const std::vector<ast::Type> &signature = parameter.type.arguments;
  const auto passes = [&](const ast::Type &from, const ast::Type &to) {
    if (from.kind == ast::Type::Kind::Function || to.kind == ast::Type::Kind::Function) return from.kind == to.kind;
    return widens(resolveType(from, "signature", true), resolveType(to, "signature", true));
  };
  bool suits = signature.size() - 1 <= function.parameters.size() &&
               (signature[0].name == "void" || passes(function.result, signature[0]));
  for (size_t i = 0; suits && i < function.parameters.size(); i++)
    suits = i + 1 < signature.size() ? passes(signature[i + 1], function.parameters[i].type)
                                     : function.parameters[i].value != nullptr;
  if (suits) return name;
  report(Diag::FunctionMismatch, range, {name, quote(parameter.type.range)});
  return "";
}

Expr *Checker::callFunction(CallSite &call, const ast::Function &source) {
  const ArgumentMatch match = matchArguments(call, namesOf(source.parameters, true), "parameter");
  if (!accept(match)) return errorAt(call.range);
  std::vector<unsigned> order = match.positions;
  for (unsigned i = 0; i < source.parameters.size(); i++)
    if (!match.gives(i)) order.push_back(i);

  const std::string owner = addressText(call.node) + context_.copy->key;
  const auto valuesBefore = [&](size_t position) {
    return static_cast<unsigned>(
        position - std::count_if(source.parameters.data(), source.parameters.data() + position, isFunction));
  };
  std::vector<const Type *> types(valuesBefore(source.parameters.size()));
  std::map<std::string, FunctionArgument> functionArguments;
  Expr *checked = make(Kind::Call, typeOf(TypeKind::Void), call.range);
  bool sound = true;
  for (size_t i = 0; i < order.size(); i++) {
    const ast::Variable &parameter = source.parameters[order[i]];
    Argument *given = i < call.arguments.size() ? &call.arguments[i] : nullptr;
    if (isFunction(parameter)) {
      std::string target = checkFunctionArgument(given ? given->source : parameter.value.get(),
                                                 given ? given->range() : parameter.value->range, parameter);
      sound &= !target.empty();
      functionArguments[parameter.name.text] = {std::move(target), &parameter.type};
      continue;
    }
    Expr *value = coerce(given ? valueOf(*given) : defaultValue(parameter), resolveType(parameter.type, owner),
                         "the argument for '" + parameter.name.text + "'");
    sound &= !value->type->isError();
    checked->operands.push_back(value);
    checked->positions.push_back(valuesBefore(order[i]));
    types[checked->positions.back()] = value->type;
  }
  const Copy *copy = sound ? copyOf(source, types, std::move(functionArguments), call.range) : nullptr;
  if (!copy) return errorAt(call.range);
  checked->function = copy->function;
  checked->type = shapes_.resolve(copy->function->result);
  return checked;
}

const Copy *Checker::copyOf(const ast::Function &source, const std::vector<const Type *> &parameterTypes,
                            std::map<std::string, FunctionArgument> functionArguments, SourceRange call) {
  std::string key = addressText(&source);
  for (const Type *type : parameterTypes) key += addressText(type);
  for (const auto &entry : functionArguments) key += entry.second.target + ";";
  if (const auto found = copiesByKey_.find(key); found != copiesByKey_.end()) return found->second;
  if (++copyCounts_[&source] > mostCopies) {
    diagnostics_.report(Diag::TooManyCopies, source.name.range, {source.name.text, std::to_string(mostCopies)});
    return nullptr;
  }
  hir::Function *function = &program_->allFunctions.emplace_back(
      hir::Function{source.label.empty() ? source.name.text : source.label, hir::Function::Role::Function,
                    source.name.range, resolveType(source.result, key, true)});
  bool generic = !functionArguments.empty();
  for (const ast::Variable &parameter : source.parameters) {
    if (isFunction(parameter)) continue;
    generic |= mentionsObject(parameter.type);
    function->parameters.push_back(
        makeVariable(parameter.name, parameterTypes[function->parameters.size()], hir::Variable::Storage::Parameter));
  }
  return copiesByKey_[key] = &copies_.emplace_back(
             Copy{function, &source, key, std::move(functionArguments), generic ? call : SourceRange{}});
}

Expr *Checker::construct(CallSite &call, const ast::Shape &source, const Type *type) {
  checkArguments(call);
  const ArgumentMatch match = matchArguments(call, namesOf(source.fields, false), "field");
  Expr *object = make(Kind::NewObject, type, call.range);
  if (!accept(match)) return object;
  object->positions = match.positions;
  for (unsigned i = 0; i < source.fields.size(); i++)
    if (!match.gives(i)) object->positions.push_back(i);
  for (const unsigned position : object->positions) {
    const ast::Variable &field = source.fields[position];
    const Type *fieldType = shapes_.resolve(type->fields[position].type);
    const size_t index = object->operands.size();
    Expr *value = index < call.arguments.size() ? call.arguments[index].value
                  : field.value                 ? defaultValue(field)
                                                : zeroValue(fieldType, field.name);
    object->operands.push_back(coerceStored(value, fieldType, "the field '" + field.name.text + "'"));
    nameNewThing(*object->operands.back(), field.name.text);
  }
  return object;
}

} // namespace slangsim::sema
