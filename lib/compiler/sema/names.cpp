#include "compiler/sema/names.h"

#include "compiler/sema/notes.h"
#include "support/spelling.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace slangsim::sema {

namespace {

const std::map<std::string, double> builtinConstants = {{"INFINITY", INFINITY}, {"PI", std::numbers::pi}};

/// Such as `now`, whose parentheses are easily forgotten.
bool needsNoArguments(const hir::Builtin *builtin) {
  return builtin->intrinsic == hir::Intrinsic::None && builtin->result.kind != TypeKind::Void &&
         hir::kindNamed(builtin->name) != builtin->result.kind &&
         std::ranges::none_of(builtin->parameters, &std::string::empty, &hir::Builtin::Parameter::defaultText);
}

Expr *reportUnknownVariable(Context &context, const std::string &name, SourceRange range) {
  if (context.here.copy->source && std::ranges::count(context.program.variables, name, &hir::Variable::name))
    return context.fail(Diag::MainVariableInFunction, range, {name});
  // Suggestions cost time for each name in scope, and no one reads those of the thousandth error.
  constexpr size_t mostSuggestions = 100;
  std::vector<std::string> names;
  if (context.diagnostics.errorCount() < mostSuggestions) {
    names = {"true", "false", "null", "Terminate", "break", "continue", "return"};
    for (const Scope &scope : context.here.scopes)
      for (const auto &entry : scope) names.push_back(entry.first);
    for (const auto &entry : context.top.constants) names.push_back(entry.first);
    for (const auto &entry : context.top.enumsByMember) names.push_back(entry.first);
    for (const auto &entry : builtinConstants) names.push_back(entry.first);
    std::ranges::sort(names);
  }
  const std::string hint = didYouMean(name, names);
  if (context.top.functions.contains(name) || context.here.copy->functionArguments.contains(name) ||
      (hint.empty() && std::ranges::any_of(hir::findBuiltins(name), needsNoArguments))) {
    context.report(Diag::FunctionAsValue, range, {name});
    if (context.quote(range) == name) context.suggestAround(range, "", "()");
  } else {
    context.report(Diag::UnknownVariable, range, {name, hint});
    suggestClosest(context, {name, range}, names);
  }
  return context.invalid(range);
}

} // namespace

bool claimName(Context &context, std::map<std::string, SourceRange> &taken, const ast::Name &name) {
  const auto [earlier, isNew] = taken.emplace(name.text, name.range);
  if (isNew) return true;
  context.diagnostics.report(Diag::Redeclared, std::max(name.range, earlier->second), {name.text});
  context.diagnostics.report(Diag::EarlierDeclaration, std::min(name.range, earlier->second), {name.text});
  return false;
}

void checkDistinct(Context &context, const std::vector<ast::Variable> &variables) {
  std::map<std::string, SourceRange> names;
  for (const ast::Variable &variable : variables) claimName(context, names, variable.name);
}

void addToScope(Context &context, Scope &scope, hir::Variable *variable) {
  const auto [earlier, isNew] = scope.emplace(variable->name, variable);
  if (isNew) return;
  context.diagnostics.report(Diag::Redeclared, variable->range, {variable->name});
  context.diagnostics.report(Diag::EarlierDeclaration, earlier->second->range, {variable->name});
  earlier->second = variable;
}

hir::Variable *findVariable(const Context &context, const std::string &name) {
  const std::vector<Scope> &scopes = context.here.scopes;
  for (size_t i = scopes.size(); i-- > 0;)
    if (const auto found = scopes[i].find(name); found != scopes[i].end()) return found->second;
  const auto found = context.top.constants.find(name);
  return found == context.top.constants.end() ? nullptr : found->second;
}

const Type *enumNamedBy(Context &context, const ast::Expr &source) {
  const auto *name = std::get_if<ast::Identifier>(&source.node);
  if (!name || findVariable(context, name->name)) return nullptr;
  const auto named = context.top.types.find(name->name);
  if (named == context.top.types.end() || !named->second->is(TypeKind::Enum)) return nullptr;
  noteTypeNames(context, {.name = name->name, .range = source.range});
  return named->second;
}

Expr *checkName(Context &context, const std::string &name, SourceRange range) {
  if (hir::Variable *variable = findVariable(context, name)) {
    noteVariable(context, *variable, range);
    return context.use(variable, range);
  }
  const auto owner = context.top.enumsByMember.lower_bound(name);
  const size_t owners = context.top.enumsByMember.count(name);
  if (owners == 0) {
    if (name == "null") return context.make(hir::Unset{}, context.typeOf(TypeKind::Untyped), range);
    const auto constant = builtinConstants.find(name);
    if (constant == builtinConstants.end()) return reportUnknownVariable(context, name, range);
    return context.make(hir::FloatConstant{constant->second}, context.typeOf(TypeKind::Float), range);
  }
  if (owners > 1) return context.make(hir::StringConstant{name}, context.typeOf(TypeKind::Untyped), range);
  return checkEnumMember(context, owner->second, {name, range}, range);
}

Expr *checkEnumMember(Context &context, const Type *type, const ast::Name &member, SourceRange range) {
  std::vector<std::string> names;
  for (const hir::Enumerator &enumerator : type->enumerators) {
    if (enumerator.name == member.text) {
      note(context, {Mention::Kind::Member, member, {}, type, type});
      return context.make(hir::IntegerConstant{enumerator.value}, type, range);
    }
    names.push_back(enumerator.name);
  }
  context.report(Diag::UnknownEnumerator, member.range, {type->name, member.text, didYouMean(member.text, names)});
  suggestClosest(context, member, names);
  return context.invalid(member.range);
}

void suggestClosest(Context &context, const ast::Name &name, const std::vector<std::string> &candidates) {
  const std::optional<std::string> closest = closestWord(name.text, candidates);
  if (!closest || !name.range.valid()) return;
  const std::string_view written = context.sources.text(name.range);
  if (written == name.text) context.diagnostics.suggest(name.range, *closest);
  if (written == '"' + name.text + '"') context.diagnostics.suggest(name.range, '"' + *closest + '"');
}

void reportUnknownFunction(Context &context, const ast::Name &name) {
  std::vector<std::string> names;
  names.reserve(context.top.callableNames.size() + hir::allBuiltins().size());
  for (const auto &entry : context.here.copy->functionArguments) names.push_back(entry.first);
  for (const auto &entry : context.top.callableNames) names.push_back(entry.first);
  for (const hir::Builtin &builtin : hir::allBuiltins()) names.push_back(builtin.name);
  context.report(Diag::UnknownFunction, name.range, {name.text, didYouMean(name.text, names)});
  suggestClosest(context, name, names);
}

} // namespace slangsim::sema
