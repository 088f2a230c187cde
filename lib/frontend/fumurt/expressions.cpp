// Blocks, loops, and the uses of names.
#include "frontend/fumurt/translator.h"

#include <algorithm>
#include <utility>

namespace slangsim::fumurt {

Value Translator::check(const Node &node, const Wanted &wanted) {
  Value value;
  switch (node.kind) {
  case Kind::Literal: {
    const ast::Expr::Node &literal = node.literal->node;
    value = {std::holds_alternative<ast::IntegerLiteral>(literal) ? integer_
             : std::holds_alternative<ast::FloatLiteral>(literal) ? double_
             : std::holds_alternative<ast::BoolLiteral>(literal)  ? boolean_
                                                                  : string_,
             node.literal, true};
    break;
  }
  case Kind::Use: value = node.parts.empty() ? checkUse(node, wanted) : checkMember(node, wanted); break;
  case Kind::Infix: value = checkUse(node, wanted); break;
  case Kind::Block: value = checkBlock(node, wanted); break;
  case Kind::Loop: value = checkLoop(node, wanted); break;
  case Kind::Assign: value = checkAssign(node); break;
  default:
    for (const Node &part : node.parts) checkAlone(part);
  }
  if (!wanted.endsRound) return convert(value, wanted.type, node.range);
  if (value.type && !value.endsRound) fail(Diag::FumurtThreadMustGoOn, node.range, {frame_.definition->name.text});
  return {.type = nothing_, .endsRound = true};
}

Value Translator::checkValue(const Node &node, const Wanted &wanted) {
  const Value value = check(node, wanted);
  return value.type == nothing_ ? fail(Diag::FumurtNothingAsValue, node.range) : value;
}

Stmts Translator::statementsOf(const std::function<void()> &build) {
  Stmts before = std::exchange(frame_.statements, {});
  build();
  return std::exchange(frame_.statements, std::move(before));
}

void Translator::checkAlone(const Node &node) {
  if (node.isName() && !isBuiltin(node.name.text))
    find(node.name);
  else
    check(node);
}

Value Translator::checkArgumentsAlone(const Node &call) {
  for (const Node &argument : call.kind == Kind::Infix ? call.parts : call.arguments) checkAlone(argument);
  return {};
}

/// Its last statement gives its value. The others must give nothing.
Value Translator::checkBlock(const Node &block, const Wanted &wanted) {
  Scope *outer = std::exchange(scope_, newScope());
  const std::vector<Symbol *> definitions = declareAll(block);
  const auto last = std::find_if(block.parts.rbegin(), block.parts.rend(),
                                 [](const Node &node) { return !node.isDefinition() || node.kind == Kind::Value; });
  Value result{nothing_};
  for (const Node &node : block.parts) {
    if (node.kind == Kind::Value)
      defineLocal(node);
    else if (!node.isDefinition() && &node == &*last)
      result = check(node, wanted);
    else if (!node.isDefinition())
      check(node, {nothing_});
  }
  for (Symbol *definition : definitions) define(*definition);
  scope_ = outer;
  return result;
}

Value Translator::checkUse(const Node &use, const Wanted &wanted) {
  if (isBuiltin(use.name.text)) return (this->*builtins().at(use.name.text))(use, wanted);
  Symbol *symbol = find(use.name);
  if (!symbol) return checkArgumentsAlone(use);
  const bool needsObject = symbol->role == Role::Field || symbol->owner;
  return useSymbol(use, *symbol, needsObject ? Value{symbol->owner, At{use.range}.id(self), true} : Value{}, wanted);
}

Value Translator::checkMember(const Node &use, const Wanted &wanted) {
  const Node &left = use.parts[0];
  const Symbol *holder = left.isName() && !isBuiltin(left.name.text) ? find(left.name) : nullptr;
  Value object;
  if (!holder || holder->role != Role::Module) {
    object = checkValue(left);
    holder = object.type;
  }
  Symbol *member = holder ? findMember(*holder, use.name) : nullptr;
  return member ? useSymbol(use, *member, object, wanted) : checkArgumentsAlone(use);
}

Value Translator::useSymbol(const Node &use, Symbol &symbol, const Value &object, const Wanted &wanted) {
  const At at{use.range};
  if (symbol.is(Kind::Thread)) return nextRound(use, symbol, wanted);
  if (symbol.role == Role::Routine || symbol.role == Role::Constant) frame_.definition->leadsTo.push_back(&symbol);
  if (symbol.role == Role::Routine || symbol.role == Role::Class) return call(use, symbol, object, wanted);

  if (use.called || use.kind == Kind::Infix) {
    checkArgumentsAlone(use);
    return fail(Diag::FumurtNotCallable, use.name.range, {use.name.text});
  }
  if (symbol.role == Role::Module || symbol.role == Role::BasicType)
    return fail(Diag::FumurtNotAValue, use.range, {use.name.text, symbol.role == Role::Module ? "module" : "type"});
  if (symbol.awaitsType) return fail(Diag::FumurtValueNeedsType, use.name.range, {use.name.text});
  if (symbol.role == Role::Field) return {symbol.type, at.member(object.expr, symbol.slangName), object.stable};
  return {symbol.type, at.id(symbol.slangName), !isLoopVariable(symbol)};
}

bool Translator::isLoopVariable(const Symbol &symbol) const {
  if (!frame_.loop) return false;
  const auto found = frame_.loop->names.find(symbol.name.text);
  return found != frame_.loop->names.end() && found->second == &symbol;
}

/// It gives the variable that is named like the value being defined, or else the last one.
Value Translator::checkLoop(const Node &loop, const Wanted &wanted) {
  const At at{loop.range};
  Scope *outerScope = scope_, *variables = newScope();
  const Symbol *result = nullptr;
  for (const Node &argument : loop.arguments) {
    const Value start = checkValue(argument);
    if (!argument.label) {
      fail(Diag::FumurtUnnamedLoopVariable, argument.range);
      continue;
    }
    scope_ = variables;
    const Symbol *variable = addLocal(*argument.label, start.type, start.expr);
    scope_ = outerScope;
    if (!result || result->name.text != wanted.valueName) result = variable;
  }

  scope_ = variables;
  const Scope *outerLoop = std::exchange(frame_.loop, variables);
  emit(at.loop(at.boolean(true), at.block(statementsOf([&] { check(loop.parts[0], {nothing_}); }))));
  frame_.loop = outerLoop;
  scope_ = outerScope;
  return result && wanted.type != nothing_ ? Value{result->type, at.id(result->slangName), true} : Value{nothing_};
}

Value Translator::checkAssign(const Node &assign) {
  const At at{assign.range};
  const Symbol *variable = find(assign.name);
  if (variable && !isLoopVariable(*variable))
    fail(variable->role == Role::Synchronized ? Diag::FumurtAssignedSynchronized : Diag::FumurtImmutable,
         assign.name.range, {assign.name.text});
  const Value value = check(assign.parts[0], {variable ? variable->type : nullptr});
  if (variable) emit(at.set(at.id(variable->slangName), value.expr));
  return {nothing_};
}

} // namespace slangsim::fumurt
