#include "compiler/sema/lambdas.h"

#include "compiler/sema/copies.h"
#include "compiler/sema/names.h"
#include "compiler/sema/notes.h"
#include "frontend/ast/free_names.h"

namespace slangsim::sema {

FunctionArgument capture(Context &context, const ast::Lambda &lambda, SourceRange range, const ast::Type *signature) {
  std::map<std::string, SourceRange> parameters;
  for (const ast::Name &name : lambda.parameters)
    if (!claimName(context, parameters, name)) return {};
  Callable callable{
      .key = keyOf(&lambda) + keyOf(signature), .lambda = &lambda, .range = range, .signature = signature};
  std::vector<hir::Variable *> captures;
  const ast::FreeNames used = ast::freeNamesOf(lambda);
  for (const ast::Name &name : used.values) {
    hir::Variable *variable = findVariable(context, name.text);
    if (!variable || variable->storage == hir::Variable::Storage::Constant) continue;
    callable.variables.push_back(name.text);
    callable.key += keyOf(context.shapes.resolve(variable->type));
    captures.push_back(variable);
  }
  const FunctionArguments &around = context.here.copy->functionArguments;
  for (const auto *names : {&used.values, &used.callees})
    for (const ast::Name &name : *names)
      if (const auto found = around.find(name.text); found != around.end()) callable.functions.insert(*found);
  for (const auto &[name, function] : callable.functions) {
    if (!function.callable) return {};
    callable.key += "(" + function.callable->key + keyOf(function.signature) + ")";
    captures.insert(captures.end(), function.captures.begin(), function.captures.end());
  }
  // A lambda that wraps another would double its key at each turn of a recursion.
  callable.key = std::to_string(context.shapes.numberOf(callable.key));
  return {std::make_shared<const Callable>(std::move(callable)), signature, std::move(captures)};
}

const ast::Function &functionFor(Context &context, const Callable &lambda) {
  ast::Function &function = context.lambdas[{lambda.lambda, lambda.signature}];
  if (function.body) return function;
  const std::vector<ast::Type> &types = lambda.signature->arguments;
  const ast::ExprPtr &value = lambda.lambda->body;
  function = {types[0], {"lambda", lambda.range}};
  for (size_t i = 1; i < types.size(); i++) function.parameters.push_back({types[i], lambda.lambda->parameters[i - 1]});
  function.body = types[0].name == "void" ? ast::makeStmt(value->range, ast::Evaluate{value})
                                          : ast::makeStmt(value->range, ast::Return{value});
  return function;
}

void addHiddenParameters(Context &context, hir::Function &function, FunctionArgument &argument) {
  for (hir::Variable *&captured : argument.captures) {
    hir::Variable *parameter =
        context.makeVariable({"", function.range}, captured->type, hir::Variable::Storage::Parameter);
    parameter->readOnly = captured->readOnly;
    parameter->captured = true;
    context.capturedFrom[parameter] = declarationOf(context, *captured);
    function.parameters.push_back(captured = parameter);
  }
}

void nameCaptures(const FunctionArgument &lambda, FunctionArguments &functions) {
  auto next = lambda.captures.begin();
  for (const std::string &name : lambda.callable->variables) (*next++)->name = name;
  for (auto [name, function] : lambda.callable->functions) {
    for (hir::Variable *&captured : function.captures) captured = *next++;
    functions.emplace(name, std::move(function));
  }
}

} // namespace slangsim::sema
