#include "compiler/sema/declarations.h"

#include "compiler/hir/walk.h"
#include "compiler/sema/conversions.h"
#include "compiler/sema/copies.h"
#include "compiler/sema/flow.h"
#include "compiler/sema/names.h"
#include "compiler/sema/notes.h"
#include "compiler/sema/params.h"
#include "compiler/sema/statements.h"
#include "compiler/sema/types.h"
#include "compiler/sema/variables.h"

#include <utility>

namespace slangsim::sema {

using Storage = hir::Variable::Storage;

namespace {

void declareEnum(Context &context, const ast::Enum &declaration) {
  Type *type = context.shapes.declaredAt(&declaration, TypeKind::Enum);
  type->name = declaration.name.text;
  type->enumerators.clear();
  note(context, {Mention::Kind::Type, declaration.name, declaration.name.range, type});
  std::map<std::string, SourceRange> members;
  int64_t next = 0;
  for (const ast::Enumerator &member : declaration.members) {
    const int64_t value = member.value.value_or(next);
    if (!std::in_range<int32_t>(value))
      context.report(Diag::EnumeratorOutOfRange, member.name.range, {member.name.text});
    next = static_cast<int64_t>(static_cast<int32_t>(value)) + 1;
    note(context, {Mention::Kind::Member, member.name, member.name.range, type, type});
    if (!claimName(context, members, member.name)) continue;
    type->enumerators.push_back({member.name.text, static_cast<int32_t>(value)});
    context.top.enumsByMember.emplace(member.name.text, type);
  }
  if (declaration.members.empty()) context.report(Diag::EmptyEnum, declaration.name.range, {type->name});
  if (claimName(context, context.top.callableNames, declaration.name)) context.top.types[type->name] = type;
}

void declareTypes(Context &context) {
  for (const ast::Enum &declaration : context.source.enums) declareEnum(context, declaration);
  for (const ast::Shape &shape : context.source.shapes) {
    Type *type = context.shapes.declaredAt(&shape, TypeKind::Object);
    type->name = shape.name.text;
    note(context, {Mention::Kind::Type, shape.name, shape.name.range, type});
    if (!claimName(context, context.top.callableNames, shape.name)) continue;
    context.top.types[type->name] = type;
    context.top.shapes[type->name] = &shape;
  }
  for (const ast::Shape &shape : context.source.shapes) {
    checkDistinct(context, shape.fields);
    Type *type = context.shapes.declaredAt(&shape, TypeKind::Object);
    type->fields.clear();
    for (const ast::Variable &field : shape.fields) {
      type->fields.push_back({field.name.text, resolveType(context, field.type)});
      note(context, {Mention::Kind::Field, field.name, field.name.range, type->fields.back().type, type});
    }
  }
}

void declareFunctions(Context &context) {
  for (const ast::Function &function : context.source.functions) {
    checkDistinct(context, function.parameters);
    note(context, {Mention::Kind::Function, function.name, function.name.range});
    if (claimName(context, context.top.callableNames, function.name))
      context.top.functions[function.name.text] = &function;
  }
}

void checkConstants(Context &context) {
  std::vector<hir::Variable *> &constants = context.program.constants;
  for (const ast::Constant &constant : context.source.constants) {
    const ast::Variable &source = constant.variable;
    hir::Variable *variable = context.makeVariable(source.name, resolveType(context, source.type), Storage::Constant);
    variable->readOnly = true;
    variable->settable = constant.settable;
    if (constant.settable && variable->type->isShared())
      context.report(Diag::BadParamType, source.type.range, {describe(variable->type)});
    addToScope(context, context.top.constants, variable);
    constants.push_back(variable);
  }
  for (size_t i = 0; i < constants.size(); i++)
    constants[i]->initialiser = initialValue(context, context.source.constants[i].variable, constants[i]->type);
  for (size_t i = 0; i < constants.size(); i++)
    if (constants[i]->settable)
      context.program.params[constants[i]] = checkParam(context, context.source.constants[i], *constants[i]);
}

/// A default that no call needs may still be wrong.
void checkFieldDefaults(Context &context) {
  for (const auto &[name, shape] : context.top.shapes)
    for (size_t i = 0; i < shape->fields.size(); i++)
      if (const ast::Variable &field = shape->fields[i]; field.value)
        fieldValue(context, field, context.top.types[name]->fields[i].type, defaultValue(context, field));
}

void checkBody(Context &context, const Copy &copy, const ast::Stmt &body) {
  hir::Function &function = *copy.function;
  const Copy *outer = std::exchange(context.here.copy, &copy);
  const OpenScope scope(context);
  for (hir::Variable *parameter : function.parameters) context.here.scopes.back().emplace(parameter->name, parameter);
  function.body = checkScoped(context, body);
  if (!function.result->is(TypeKind::Void) && !function.result->isError() && canComplete(*function.body)) {
    bool returns = false;
    hir::forEachStmt(*function.body, [&](const Stmt &stmt) { returns |= stmt.is<hir::Return>(); });
    context.report(returns ? Diag::MayNotReturnValue : Diag::NeverReturnsValue, function.range,
                   {function.name, describe(function.result)});
  }
  context.here.copy = outer;
}

void checkMain(Context &context) {
  const OpenScope scope(context);
  for (const ast::Declare &declaration : context.source.main.declarations)
    for (const ast::Variable &variable : declaration.variables)
      context.program.variables.push_back(declare(context, variable, Storage::Main, declaration.constant));
  for (const ast::Thread &thread : context.source.main.threads) {
    using Role = hir::Function::Role;
    static const std::map<ast::Thread::Kind, std::pair<const char *, Role>> kinds = {
        {ast::Thread::Kind::Init, {"init", Role::Init}},
        {ast::Thread::Kind::Always, {"always", Role::Always}},
        {ast::Thread::Kind::Final, {"final", Role::Final}}};
    const auto &[keyword, role] = kinds.at(thread.kind);
    hir::Function *function = &context.program.allFunctions.emplace_back(hir::Function{
        thread.label.empty() ? keyword : thread.label, role, thread.range, context.typeOf(TypeKind::Void)});
    context.program.threads.push_back(function);
    checkBody(context, Copy{.function = function}, *thread.body);
  }
}

/// Checks its defaults. If nothing calls it, it is checked as far as it can be without its shapes and functions.
void checkSignature(Context &context, const ast::Function &function) {
  std::vector<const Type *> types;
  FunctionArguments functionArguments;
  for (const ast::Variable &parameter : function.parameters) {
    if (isFunction(parameter)) {
      functionArguments[parameter.name.text] = {nullptr, &parameter.type};
      noteTypeNames(context, parameter.type);
      if (parameter.value) noteDefaultFunction(context, *parameter.value);
      continue;
    }
    const Type *type = resolveType(context, parameter.type);
    types.push_back(mentionsObject(parameter.type) ? context.typeOf(TypeKind::Error) : type);
    if (parameter.value)
      coerce(context, defaultValue(context, parameter), types.back(), "the default of '" + parameter.name.text + "'");
  }
  if (!context.copies.counts.contains(&function)) copyOf(context, function, types, std::move(functionArguments), {});
}

void checkFunctions(Context &context) {
  const std::deque<Copy> &copies = context.copies.all;
  size_t checked = 0;
  const auto checkNewCopies = [&] {
    for (; checked < copies.size(); checked++) checkBody(context, copies[checked], *copies[checked].source->body);
  };
  checkNewCopies();
  for (const ast::Function &function : context.source.functions) {
    checkSignature(context, function);
    checkNewCopies();
  }
}

} // namespace

void checkDeclarations(Context &context) {
  declareTypes(context);
  declareFunctions(context);
  checkConstants(context);
  checkFieldDefaults(context);
  checkMain(context);
  checkFunctions(context);
}

} // namespace slangsim::sema
