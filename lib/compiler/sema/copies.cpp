#include "compiler/sema/copies.h"

#include "compiler/sema/lambdas.h"
#include "compiler/sema/notes.h"
#include "compiler/sema/types.h"

namespace slangsim::sema {

static constexpr size_t mostCopies = 1000;

std::string keyOf(const void *address) { return std::to_string(reinterpret_cast<uintptr_t>(address)) + ";"; }

std::string keyOfCall(const Context &context, const void *node) { return keyOf(node) + context.here.copy->key; }

const Copy *copyOf(Context &context, const ast::Function &source, const std::vector<const Type *> &parameterTypes,
                   FunctionArguments functionArguments, SourceRange call) {
  Copies &copies = context.copies;
  std::string key = keyOf(&source);
  for (const Type *type : parameterTypes) key += keyOf(type);
  for (const auto &[name, argument] : functionArguments) key += argument.callable ? argument.callable->key + ";" : ";";
  if (const auto found = copies.byKey.find(key); found != copies.byKey.end()) return found->second;
  if (++copies.counts[&source] > mostCopies) {
    context.diagnostics.report(Diag::TooManyCopies, source.name.range, {source.name.text, std::to_string(mostCopies)});
    return nullptr;
  }
  hir::Function *function = &context.program.allFunctions.emplace_back(
      hir::Function{source.label.empty() ? source.name.text : source.label, hir::Function::Role::Function,
                    source.name.range, resolveType(context, source.result, key, true)});
  bool generic = functionArguments.size() > functionArguments.count(itself);
  for (const ast::Variable &parameter : source.parameters) {
    if (isFunction(parameter)) {
      functionArguments.at(parameter.name.text).declaration = parameter.name.range;
      note(context, {Mention::Kind::FunctionParameter, parameter.name, parameter.name.range});
      continue;
    }
    generic |= mentionsObject(parameter.type);
    function->parameters.push_back(context.makeVariable(parameter.name, parameterTypes[function->parameters.size()],
                                                        hir::Variable::Storage::Parameter));
  }
  for (auto &[name, argument] : functionArguments) addHiddenParameters(context, *function, argument);
  if (const auto lambda = functionArguments.extract(itself)) nameCaptures(lambda.mapped(), functionArguments);
  return copies.byKey[key] = &copies.all.emplace_back(
             Copy{function, &source, key, std::move(functionArguments), generic ? call : SourceRange{}});
}

} // namespace slangsim::sema
