#include "compiler/sema/copies.h"

#include "compiler/sema/types.h"

namespace slangsim::sema {

namespace {

constexpr size_t mostCopies = 1000;

std::string addressText(const void *address) { return std::to_string(reinterpret_cast<uintptr_t>(address)) + ";"; }

} // namespace

std::string keyOfCall(const Context &context, const void *node) { return addressText(node) + context.here.copy->key; }

const Copy *copyOf(Context &context, const ast::Function &source, const std::vector<const Type *> &parameterTypes,
                   FunctionArguments functionArguments, SourceRange call) {
  Copies &copies = context.copies;
  std::string key = addressText(&source);
  for (const Type *type : parameterTypes) key += addressText(type);
  for (const auto &entry : functionArguments) key += entry.second.target + ";";
  if (const auto found = copies.byKey.find(key); found != copies.byKey.end()) return found->second;
  if (++copies.counts[&source] > mostCopies) {
    context.diagnostics.report(Diag::TooManyCopies, source.name.range, {source.name.text, std::to_string(mostCopies)});
    return nullptr;
  }
  hir::Function *function = &context.program.allFunctions.emplace_back(
      hir::Function{source.label.empty() ? source.name.text : source.label, hir::Function::Role::Function,
                    source.name.range, resolveType(context, source.result, key, true)});
  bool generic = !functionArguments.empty();
  for (const ast::Variable &parameter : source.parameters) {
    if (isFunction(parameter)) continue;
    generic |= mentionsObject(parameter.type);
    function->parameters.push_back(context.makeVariable(parameter.name, parameterTypes[function->parameters.size()],
                                                        hir::Variable::Storage::Parameter));
  }
  return copies.byKey[key] = &copies.all.emplace_back(
             Copy{function, &source, key, std::move(functionArguments), generic ? call : SourceRange{}});
}

} // namespace slangsim::sema
