// Declares and defines functions, actions, threads, values and modules.
#include "frontend/fumurt/translator.h"

#include <utility>

namespace slangsim::fumurt {
namespace {

/// What the name of such a definition must start with.
std::string prefixOf(Node::Kind kind) {
  if (kind == Node::Kind::Action) return "action";
  if (kind == Node::Kind::Thread) return "thread";
  return kind == Node::Kind::Synchronized ? "synchronized" : "";
}

} // namespace

std::vector<Symbol *> Translator::declareAll(const Node &block) {
  const bool holdsMembers = scope_ == topLevel_ || scope_->definition;
  std::vector<Symbol *> declared;
  for (const Node &node : block.parts) {
    if (!node.isDefinition()) {
      if (holdsMembers) fail(Diag::FumurtStatementAmongMembers, node.range, {scope_->definition->name.text});
    } else if (checkPlace(node) && node.kind != Kind::Program && (holdsMembers || node.kind != Kind::Value)) {
      declared.push_back(declare(node));
    }
  }
  for (Symbol *symbol : declared) declareParameters(*symbol);
  for (Symbol *symbol : declared) declareInterfaces(*symbol);
  return declared;
}

/// Gives false if the definition is so far out of place that it is best ignored.
bool Translator::checkPlace(const Node &node) {
  const Symbol *holder = scope_->definition, *around = holder ? holder : frame_.definition;
  const auto misplaced = [&](Diag id) {
    fail(id, node.name.range, {node.name.text});
    return false;
  };
  switch (node.kind) {
  case Kind::Program:
  case Kind::Thread:
  case Kind::Module: return !around || misplaced(Diag::FumurtTopLevelOnly);
  case Kind::Synchronized: return misplaced(Diag::FumurtSynchronizedOutsideProgram);
  case Kind::Value: return !holder || holder->role != Role::Class || misplaced(Diag::FumurtValueInClass);
  case Kind::Class:
  case Kind::Interface: return !(holder || (around && around->owner)) || misplaced(Diag::FumurtMisplacedClass);
  case Kind::Action:
    if (!holder && around && (frame_.inValue || around->is(Kind::Function)))
      fail(Diag::FumurtMisplacedAction, node.range, {node.name.text, frame_.inValue ? "value" : "function"});
    return true;
  default: return true;
  }
}

Symbol *Translator::declare(const Node &node) {
  static const std::map<Kind, Role> roles = {{Kind::Value, Role::Constant},
                                             {Kind::Module, Role::Module},
                                             {Kind::Class, Role::Class},
                                             {Kind::Interface, Role::Class},
                                             {Kind::Synchronized, Role::Synchronized}};
  Symbol *symbol = add(roles.contains(node.kind) ? roles.at(node.kind) : Role::Routine, node.name);
  symbol->definition = &node;
  if (!node.name.text.starts_with(prefixOf(node.kind)))
    fail(Diag::FumurtMissingPrefix, node.name.range, {node.name.text, prefixOf(node.kind)});

  const Symbol *holder = scope_->definition;
  symbol->owner = holder && holder->role == Role::Class ? holder
                  : frame_.definition                   ? frame_.definition->owner
                                                        : nullptr;
  Names &names = symbol->role == Role::Constant || symbol->role == Role::Synchronized ? constantNames_ : functionNames_;
  symbol->slangName = names.fresh((holder ? holder->name.text + "_" : "") + node.name.text);
  return symbol;
}

void Translator::declareParameters(Symbol &symbol) {
  const Node &node = *symbol.definition;
  if (node.type) symbol.type = symbol.role == Role::Routine ? findType(*node.type) : findValueType(*node.type);
  if (symbol.role == Role::Class) symbol.type = &symbol;
  symbol.awaitsType = symbol.role == Role::Constant && !node.type;
  if (symbol.is(Kind::Thread) && symbol.type && symbol.type != nothing_)
    fail(Diag::FumurtMustGiveNothing, node.type->range, {"thread"});

  Scope *outer = std::exchange(scope_, newScope(&symbol));
  symbol.scope = scope_;
  Names fieldNames(Names::Of::Variables);
  for (const auto &[name, type] : node.parameters) {
    if (type.text == "Inclusion") {
      Symbol *target = nearest(name.text);
      if (target && target->role == Role::Inclusion) target = target->target;
      if (target && (!target->definition || target->role == Role::Class || target->is(Kind::Thread))) target = nullptr;
      if (!target) fail(Diag::FumurtNothingToInclude, name.range, {name.text});
      symbol.parameters.emplace_back(add(Role::Inclusion, name))->target = target;
      continue;
    }
    if (symbol.role == Role::Module) fail(Diag::FumurtModuleParameter, type.range);
    Role role = name.text.starts_with(prefixOf(Kind::Synchronized)) ? Role::Synchronized : Role::Local;
    if (symbol.role != Role::Routine) role = Role::Field;
    symbol.parameters.emplace_back(add(role, name, findValueType(type)))->slangName = fieldNames.fresh(name.text);
  }
  if (symbol.is(Kind::Interface) && !node.parts.empty())
    fail(Diag::FumurtInterfaceBody, node.parts[0].range, {node.name.text});
  if (symbol.role == Role::Module || (symbol.role == Role::Class && !node.parts.empty()))
    symbol.members = declareAll(node.parts[0]);
  scope_ = outer;
}

void Translator::define(Symbol &symbol) {
  if (symbol.role == Role::Routine) defineRoutine(symbol);
  if (symbol.role == Role::Class) defineClass(symbol);
  for (Symbol *member : symbol.members) define(*member);
}

void Translator::defineRoutine(Symbol &routine) {
  const At at{routine.name.range};
  const Node &body = routine.definition->parts[0];
  Frame outerFrame = std::exchange(frame_, newFrame(&routine));
  Scope *outerScope = std::exchange(scope_, routine.scope);

  std::vector<ast::Variable> parameters;
  if (routine.owner) parameters.push_back(at.variable(routine.owner->slangName, self));
  for (Symbol *parameter : routine.parameters) {
    if (parameter->role == Role::Inclusion) continue;
    parameter->slangName = frame_.locals.fresh(parameter->name.text);
    parameters.push_back(variableFor(*parameter));
  }

  if (routine.is(Kind::Thread)) {
    check(body, {.type = nothing_, .endsRound = true});
    emit(at.stmt(ast::Delay{at.integer(1)}));
    frame_.repeats = true;
  } else if (const Value result = check(body, {.type = routine.type, .isLast = true}); result.expr) {
    emit(At{result.expr->range}.leave(result.expr));
  } else if (frame_.repeats && routine.type == nothing_) {
    emit(at.leave());
  }
  if (frame_.repeats) frame_.statements = {at.loop(at.boolean(true), at.block(frame_.statements))};
  program_.functions.push_back(at.function(slangType(routine.type), routine.slangName, parameters, frame_.statements));
  program_.functions.back().label = routine.name.text;
  frame_ = std::move(outerFrame);
  scope_ = outerScope;
}

void Translator::defineConstants(const std::vector<Symbol *> &symbols) {
  for (Symbol *symbol : symbols) {
    if (symbol->role == Role::Module) {
      Scope *outer = std::exchange(scope_, symbol->scope);
      defineConstants(symbol->members);
      scope_ = outer;
    }
    if (symbol->role != Role::Constant) continue;
    const Value value = initialValue(*symbol, symbol->definition->parts[0]);
    if (std::exchange(symbol->awaitsType, false)) symbol->type = value.type;
    program_.constants.push_back({variableFor(*symbol, value.expr)});
  }
}

Value Translator::initialValue(Symbol &symbol, const Node &node) {
  const At at{node.range};
  Frame outer = std::exchange(frame_, newFrame(&symbol));
  frame_.inValue = true;
  Value value = checkValue(node, {.type = symbol.type, .valueName = symbol.name.text});
  if (!frame_.statements.empty()) {
    emit(at.leave(value.expr));
    const std::string name = functionNames_.fresh("compute_" + symbol.slangName);
    program_.functions.push_back(at.function(slangType(value.type), name, {}, frame_.statements));
    value.expr = at.call(name);
  }
  frame_ = std::move(outer);
  return value;
}

void Translator::defineLocal(const Node &node) {
  const Type declared = node.type ? findValueType(*node.type) : nullptr;
  const bool wasInValue = std::exchange(frame_.inValue, true);
  const Value value = checkValue(node.parts[0], {.type = declared, .valueName = node.name.text});
  frame_.inValue = wasInValue;
  addLocal(node.name, node.type ? declared : value.type, value.expr);
}

Symbol *Translator::addLocal(const Name &name, Type type, ExprPtr value) {
  Symbol *local = add(Role::Local, name, type);
  local->slangName = frame_.locals.fresh(name.text);
  emit(At{name.range}.declare(variableFor(*local, std::move(value))));
  return local;
}

ast::Variable Translator::variableFor(const Symbol &symbol, ExprPtr value) {
  ast::Variable variable = At{symbol.name.range}.variable(slangType(symbol.type), symbol.slangName, std::move(value));
  if (symbol.role == Role::Synchronized)
    variable.type = {ast::Type::Kind::Signal, "", {variable.type}, symbol.name.range};
  return variable;
}

} // namespace slangsim::fumurt
