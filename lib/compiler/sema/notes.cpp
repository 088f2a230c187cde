#include "compiler/sema/notes.h"

#include "compiler/sema/copies.h"
#include "compiler/sema/expressions.h"
#include "compiler/sema/names.h"

#include <utility>

namespace slangsim::sema {

using Kind = Mention::Kind;

void noteType(Context &context, const ast::Expr &source, const Type *type) {
  if (!context.index) return;
  const Type *&known = context.index->types[&source];
  if (!known || known->isError()) known = type;
}

SourceRange declarationOf(const Context &context, const hir::Variable &variable) {
  return variable.captured ? context.capturedFrom.at(&variable) : variable.range;
}

void noteVariable(Context &context, const hir::Variable &variable, SourceRange range) {
  if (!context.index || variable.name.empty()) return;
  note(context,
       {Kind::Variable, {variable.name, range}, declarationOf(context, variable), variable.type, nullptr, &variable});
}

void noteTypeNames(Context &context, const ast::Type &source) {
  if (!context.index) return;
  if (const auto found = context.top.types.find(source.name); found != context.top.types.end())
    note(context, {Kind::Type, {source.name, source.range}, context.top.callableNames.at(source.name), found->second});
  for (const ast::Type &argument : source.arguments) noteTypeNames(context, argument);
}

static Mention mentionOfCallee(const Context &context, const ast::Name &name) {
  const FunctionArguments &parameters = context.here.copy->functionArguments;
  if (parameters.contains(name.text)) return {Kind::FunctionParameter, name, parameters.at(name.text).declaration};
  const TopLevel &top = context.top;
  if (top.functions.contains(name.text)) return {Kind::Function, name, top.callableNames.at(name.text)};
  if (top.types.contains(name.text))
    return {Kind::Type, name, top.callableNames.at(name.text), top.types.at(name.text)};
  return {Kind::Builtin, name};
}

static Mention mentionOfLabel(const Context &context, const Mention &callee, const ast::Name &label) {
  if (callee.kind == Kind::Type)
    if (const std::optional<unsigned> field = callee.type->findField(label.text))
      return {Kind::Field, label, {}, callee.type->fields[*field].type, callee.type};
  if (callee.kind == Kind::Function)
    for (const ast::Variable &parameter : context.top.functions.at(callee.name.text)->parameters)
      if (parameter.name.text == label.text)
        return {isFunction(parameter) ? Kind::FunctionParameter : Kind::Variable, label, parameter.name.range};
  return {Kind::Label, label};
}

void noteFunctionName(Context &context, const ast::Name &name) {
  if (context.index) note(context, mentionOfCallee(context, name));
}

/// Checks what the compiler has passed over, only for its names. A lambda's parameters have no types here.
static void checkForNames(Context &context, const ast::Expr &source) {
  const auto *lambda = std::get_if<ast::Lambda>(&source.node);
  const ast::Expr &value = lambda ? *lambda->body : source;
  if (context.index->types.contains(&value)) return;
  Diagnostics reported = std::exchange(context.diagnostics, {});
  const size_t emits = context.emits.size();
  const OpenScope scope(context);
  if (lambda)
    for (const ast::Name &name : lambda->parameters)
      addToScope(context, context.here.scopes.back(),
                 context.makeVariable(name, context.typeOf(TypeKind::Error), hir::Variable::Storage::Parameter));
  const auto *identifier = std::get_if<ast::Identifier>(&source.node);
  if (identifier && !findVariable(context, identifier->name))
    noteFunctionName(context, {identifier->name, source.range});
  checkProvisionalOrVoid(context, value);
  context.emits.resize(emits);
  context.diagnostics = std::move(reported);
}

void noteDefaultFunction(Context &context, const ast::Expr &source) {
  if (!context.index) return;
  if (const auto *identifier = std::get_if<ast::Identifier>(&source.node))
    noteFunctionName(context, {identifier->name, source.range});
  else
    checkForNames(context, source);
}

void noteCall(Context &context, const ast::Call &call, const Expr &checked) {
  if (!context.index) return;
  Mention callee = mentionOfCallee(context, call.callee);
  callee.overload = hir::builtinOf(checked);
  note(context, callee);
  for (const ast::Argument &argument : call.arguments)
    if (argument.name) note(context, mentionOfLabel(context, callee, *argument.name));
  if (!checked.type->isError()) return;
  for (const ast::Argument &argument : call.arguments) checkForNames(context, *argument.value);
}

} // namespace slangsim::sema
