// Top-level declarations, main, function bodies and variables.
#include "compiler/hir/walk.h"
#include "compiler/sema/checker.h"

#include <utility>

namespace slangsim::sema {

using Storage = hir::Variable::Storage;

bool Checker::claimName(std::map<std::string, SourceRange> &taken, const ast::Name &name) {
  const auto [earlier, isNew] = taken.emplace(name.text, name.range);
  if (isNew) return true;
  diagnostics_.report(Diag::Redeclared, std::max(name.range, earlier->second), {name.text});
  diagnostics_.report(Diag::EarlierDeclaration, std::min(name.range, earlier->second), {name.text});
  return false;
}

void Checker::checkDistinct(const std::vector<ast::Variable> &variables) {
  std::map<std::string, SourceRange> names;
  for (const ast::Variable &variable : variables) claimName(names, variable.name);
}

void Checker::declareEnum(const ast::Enum &declaration) {
  Type *type = shapes_.declaredAt(&declaration, TypeKind::Enum);
  type->name = declaration.name.text;
  type->enumerators.clear();
  std::map<std::string, SourceRange> members;
  int64_t next = 0;
  for (const ast::Enumerator &member : declaration.members) {
    const int64_t value = member.value.value_or(next);
    if (!std::in_range<int32_t>(value)) report(Diag::EnumeratorOutOfRange, member.name.range, {member.name.text});
    next = static_cast<int64_t>(static_cast<int32_t>(value)) + 1;
    if (!claimName(members, member.name)) continue;
    type->enumerators.push_back({member.name.text, static_cast<int32_t>(value)});
    enumsByMember_.emplace(member.name.text, type);
  }
  if (declaration.members.empty()) report(Diag::EmptyEnum, declaration.name.range, {type->name});
  if (claimName(callableNames_, declaration.name)) namedTypes_[type->name] = type;
}

void Checker::declareTypes() {
  for (const ast::Enum &declaration : source_.enums) declareEnum(declaration);
  std::vector<Type *> types;
  for (const ast::Shape &shape : source_.shapes) {
    Type *type = types.emplace_back(shapes_.declaredAt(&shape, TypeKind::Object));
    type->name = shape.name.text;
    if (!claimName(callableNames_, shape.name)) continue;
    namedTypes_[type->name] = type;
    namedShapes_[type->name] = &shape;
  }
  for (size_t i = 0; i < types.size(); i++) {
    checkDistinct(source_.shapes[i].fields);
    types[i]->fields.clear();
    for (const ast::Variable &field : source_.shapes[i].fields)
      types[i]->fields.push_back({field.name.text, resolveType(field.type)});
  }
}

void Checker::declareFunctions() {
  for (const ast::Function &function : source_.functions) {
    checkDistinct(function.parameters);
    if (claimName(callableNames_, function.name)) functions_[function.name.text] = &function;
  }
}

void Checker::checkConstants() {
  for (const ast::Constant &constant : source_.constants) {
    const ast::Variable &source = constant.variable;
    hir::Variable *variable = makeVariable(source.name, resolveType(source.type), Storage::Constant);
    variable->readOnly = true;
    variable->settable = constant.settable;
    if (constant.settable && variable->type->isShared())
      report(Diag::BadParamType, source.type.range, {describe(variable->type)});
    addToScope(constants_, variable);
    program_->constants.push_back(variable);
  }
  for (size_t i = 0; i < source_.constants.size(); i++)
    program_->constants[i]->initialiser = initialValue(source_.constants[i].variable, program_->constants[i]->type);
  // A default that no call needs may still be wrong.
  for (const auto &[name, shape] : namedShapes_)
    for (size_t i = 0; i < shape->fields.size(); i++)
      if (const ast::Variable &field = shape->fields[i]; field.value)
        coerceStored(defaultValue(field), namedTypes_[name]->fields[i].type, "the field '" + field.name.text + "'");
}

void Checker::checkMain() {
  context_.scopes.emplace_back();
  for (const ast::Declare &declaration : source_.main.declarations)
    for (const ast::Variable &variable : declaration.variables)
      program_->variables.push_back(declare(variable, Storage::Main, declaration.constant));
  for (const ast::Thread &thread : source_.main.threads) {
    using Role = hir::Function::Role;
    static const std::map<ast::Thread::Kind, std::pair<const char *, Role>> kinds = {
        {ast::Thread::Kind::Init, {"init", Role::Init}},
        {ast::Thread::Kind::Always, {"always", Role::Always}},
        {ast::Thread::Kind::Final, {"final", Role::Final}}};
    const auto &[keyword, role] = kinds.at(thread.kind);
    hir::Function *function = &program_->allFunctions.emplace_back(
        hir::Function{thread.label.empty() ? keyword : thread.label, role, thread.range, typeOf(TypeKind::Void)});
    program_->threads.push_back(function);
    checkBody(Copy{.function = function}, *thread.body);
  }
  context_.scopes.pop_back();
}

void Checker::checkBody(const Copy &copy, const ast::Stmt &body) {
  hir::Function &function = *copy.function;
  context_.copy = &copy;
  Scope &parameters = context_.scopes.emplace_back();
  for (hir::Variable *parameter : function.parameters) parameters.emplace(parameter->name, parameter);
  function.body = checkScoped(body);
  context_.scopes.pop_back();
  if (!function.result->is(TypeKind::Void) && !function.result->isError() && canComplete(*function.body)) {
    bool returns = false;
    hir::forEachStmt(*function.body, [&](const Stmt &stmt) { returns |= stmt.kind == Stmt::Kind::Return; });
    report(returns ? Diag::MayNotReturnValue : Diag::NeverReturnsValue, function.range,
           {function.name, describe(function.result)});
  }
  context_.copy = &outside_;
}

void Checker::checkFunctions() {
  size_t checked = 0;
  const auto checkNewCopies = [&] {
    for (; checked < copies_.size(); checked++) checkBody(copies_[checked], *copies_[checked].source->body);
  };
  checkNewCopies();
  // A function that nothing calls is checked as far as it can be without knowing its shapes and functions.
  for (const ast::Function &function : source_.functions) {
    std::vector<const Type *> types;
    std::map<std::string, FunctionArgument> functionArguments;
    for (const ast::Variable &parameter : function.parameters) {
      if (parameter.type.kind == ast::Type::Kind::Function) {
        functionArguments[parameter.name.text] = {"", &parameter.type};
        continue;
      }
      const Type *type = resolveType(parameter.type);
      types.push_back(mentionsObject(parameter.type) ? typeOf(TypeKind::Error) : type);
      if (parameter.value)
        coerce(defaultValue(parameter), types.back(), "the default of '" + parameter.name.text + "'");
    }
    if (!copyCounts_.contains(&function)) copyOf(function, types, std::move(functionArguments), {});
    checkNewCopies();
  }
}

hir::Variable *Checker::makeVariable(const ast::Name &name, const Type *type, Storage storage) {
  return &program_->allVariables.emplace_back(hir::Variable{name.text, shapes_.resolve(type), storage, name.range});
}

void Checker::addToScope(Scope &scope, hir::Variable *variable) {
  const auto [earlier, isNew] = scope.emplace(variable->name, variable);
  if (isNew) return;
  diagnostics_.report(Diag::Redeclared, variable->range, {variable->name});
  diagnostics_.report(Diag::EarlierDeclaration, earlier->second->range, {variable->name});
  earlier->second = variable;
}

hir::Variable *Checker::declare(const ast::Variable &source, Storage storage, bool readOnly) {
  const Type *type = resolveType(source.type);
  Expr *initialiser = initialValue(source, type);
  // An object whose value was wrong has no shape, and its fields must not be complained of too.
  hir::Variable *variable = makeVariable(
      source.name, initialiser->type->isError() && mentionsObject(source.type) ? initialiser->type : type, storage);
  variable->initialiser = initialiser;
  variable->readOnly = readOnly;
  addToScope(context_.scopes.back(), variable);
  return variable;
}

Expr *Checker::initialValue(const ast::Variable &source, const Type *type) {
  if (!source.value) return zeroValue(type, source.name);
  const std::string what = "the value of '" + source.name.text + "'";
  Expr *value = checkValue(*source.value);
  if (type->is(TypeKind::Signal))
    value = make(Expr::Kind::NewSignal, type, source.name.range, {coerce(value, type->element, what)});
  else
    value = coerce(value, type, what);
  nameNewThing(*value, source.name.text);
  return value;
}

Expr *Checker::zeroValue(const Type *type, const ast::Name &name) {
  Expr *value = nullptr;
  switch (type->kind) {
  case TypeKind::Array: return make(Expr::Kind::NewArray, type, name.range);
  case TypeKind::Map: return make(Expr::Kind::NewMap, type, name.range);
  case TypeKind::Enum: return integerAt(name.range, type->enumerators.empty() ? 0 : type->enumerators[0].value, type);
  case TypeKind::Signal: value = make(Expr::Kind::NewSignal, type, name.range, {zeroValue(type->element, name)}); break;
  case TypeKind::Event:
  case TypeKind::Resource:
  case TypeKind::Channel:
  case TypeKind::Level:
  case TypeKind::Tally:
  case TypeKind::Gauge:
  case TypeKind::Stream: {
    CallSite call{{type->is(TypeKind::Channel) ? "channel" : describe(type), name.range}, {}, name.range};
    if (type->is(TypeKind::Stream)) call.arguments.push_back({.value = stringAt(name.range, name.text)});
    value = coerce(callBuiltin(call, hir::findBuiltins(call.callee.text)), type, name.text);
    break;
  }
  default: return make(Expr::Kind::Constant, type, name.range);
  }
  nameNewThing(*value, name.text);
  return value;
}

/// A default is evaluated at each call, and sees only what is at top level.
Expr *Checker::defaultValue(const ast::Variable &source) {
  if (!defaultsInProgress_.insert(&source).second)
    return fail(Diag::CircularDefault, source.value->range, {source.name.text});
  Context callers = std::exchange(context_, Context{&outside_});
  Expr *value = checkValue(*source.value);
  context_ = std::move(callers);
  defaultsInProgress_.erase(&source);
  return value;
}

void Checker::nameNewThing(Expr &value, const std::string &name) {
  if (value.kind == Expr::Kind::NewSignal || (value.kind == Expr::Kind::Builtin && value.type->isShared()))
    value.text = name;
  if (value.kind == Expr::Kind::FilledArray) nameNewThing(*value.operands[1], name + "[]");
  if (value.kind != Expr::Kind::NewArray || !value.type->element->isShared()) return;
  for (size_t i = 0; i < value.operands.size(); i++)
    nameNewThing(*value.operands[i], name + "[" + std::to_string(i) + "]");
}

} // namespace slangsim::sema
