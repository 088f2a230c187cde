// Arguments, and calls to what the program defines.
#include "frontend/fumurt/translator.h"

#include "support/spelling.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace slangsim::fumurt {

Translator::Arguments Translator::match(const Node &call, const std::vector<std::string> &parameters) {
  Arguments matched(parameters.size());
  if (call.kind == Kind::Infix) {
    if (parameters.size() == 2) return {&call.parts.front(), &call.parts.back()};
    fail(Diag::FumurtNotAnOperator, call.name.range, {call.name.text});
    checkArgumentsAlone(call);
    return matched;
  }

  bool allPlaced = true;
  for (const Node &argument : call.arguments) {
    const size_t position =
        argument.label ? std::ranges::find(parameters, argument.label->text) - parameters.begin() : 0;
    if (parameters.empty()) {
      fail(Diag::FumurtNoParameters, call.arguments[0].range, {call.name.text});
    } else if (!argument.label && (parameters.size() > 1 || call.arguments.size() > 1)) {
      const size_t guess = std::min<size_t>(&argument - call.arguments.data(), parameters.size() - 1);
      if (allPlaced) fail(Diag::FumurtUnnamedArgument, argument.range, {call.name.text, parameters[guess]});
    } else if (argument.label && position == parameters.size()) {
      fail(Diag::FumurtUnknownArgument, argument.label->range,
           {call.name.text, argument.label->text, didYouMean(argument.label->text, parameters)});
    } else if (argument.label && matched[position]) {
      fail(Diag::FumurtRepeatedArgument, argument.label->range, {argument.label->text});
    } else {
      matched[position] = &argument;
      continue;
    }
    allPlaced = false;
    checkAlone(argument);
  }
  for (size_t i = 0; allPlaced && i < parameters.size(); ++i)
    if (!matched[i]) fail(Diag::FumurtMissingArgument, call.name.range, {call.name.text, parameters[i]});
  return matched;
}

void Translator::evaluate(const Arguments &arguments, std::vector<Value> &values,
                          const std::function<Value(size_t)> &checkOne) {
  std::vector<size_t> order(arguments.size());
  std::iota(order.begin(), order.end(), 0);
  std::erase_if(order, [&](size_t i) { return !arguments[i]; });
  std::ranges::sort(order, {}, [&](size_t i) { return arguments[i]->range; });

  const size_t first = values.size();
  values.resize(first + arguments.size());
  for (const size_t i : order) {
    auto start = std::ssize(frame_.statements);
    const Value value = checkOne(i);
    // What came earlier must be evaluated before this argument's statements.
    if (std::ssize(frame_.statements) > start)
      for (Value &earlier : values) {
        if (earlier.stable || !earlier.expr) continue;
        const At at{earlier.expr->range};
        const std::string name = temporary();
        frame_.statements.insert(frame_.statements.begin() + start++,
                                 at.declare(slangType(earlier.type), name, earlier.expr));
        earlier = {earlier.type, at.id(name), true};
      }
    values[first + i] = value;
  }
}

Exprs Translator::pass(const Node &call, Symbol &callee, const Value &object) {
  std::vector<std::string> names;
  names.reserve(callee.parameters.size());
  for (const Symbol *parameter : callee.parameters) names.push_back(parameter->name.text);
  const Arguments arguments = match(call, names);
  if (call.kind == Kind::Infix && names.size() == 2)
    checkOperands(call, callee.parameters[0]->type, callee.parameters[1]->type);

  std::vector<Value> values = {object};
  evaluate(arguments, values, [&](size_t i) { return passOne(*arguments[i], *callee.parameters[i]); });
  Exprs passed;
  if (callee.owner) passed.push_back(values[0].expr);
  for (size_t i = 0; i < names.size(); ++i)
    if (callee.parameters[i]->role != Role::Inclusion) passed.push_back(values[i + 1].expr);
  return passed;
}

Value Translator::passOne(const Node &argument, Symbol &parameter) {
  if (parameter.role == Role::Inclusion) {
    const Symbol *given = argument.isName() ? find(argument.name) : nullptr;
    if (argument.isName() && !given) return {};
    if (!given || given->name.text != parameter.name.text)
      return fail(Diag::FumurtWrongInclusion, argument.range, {parameter.name.text});
    if (parameter.target && given != parameter.target)
      return fail(Diag::FumurtHiddenInclusion, argument.range, {parameter.name.text});
    return {};
  }
  if (parameter.role != Role::Synchronized) return check(argument, {parameter.type});
  Symbol *variable = findSynchronized(argument);
  if (!variable) return {};
  variable->leadsTo.push_back(&parameter);
  return convert({variable->type, At{argument.range}.id(variable->slangName), true}, parameter.type, argument.range);
}

std::vector<Translator::Change> Translator::changesBy(const Exprs &values, const Symbol &routine) {
  std::vector<Change> changes;
  auto value = values.begin();
  if (routine.owner) changes.push_back({self, routine.owner, *value++});
  for (const Symbol *parameter : routine.parameters)
    if (parameter->role != Role::Inclusion)
      changes.push_back({parameter->slangName, parameter->type, *value++, parameter});
  std::erase_if(changes, [](const Change &change) {
    const auto *variable = change.value ? std::get_if<ast::Identifier>(&change.value->node) : nullptr;
    return !change.value || (variable && variable->name == change.slangName);
  });
  return changes;
}

void Translator::assignParameters(std::vector<Change> changes, At at) {
  for (Change &change : changes) {
    if (changes.size() == 1) break;
    const std::string name = frame_.locals.fresh("next_" + change.slangName);
    emit(at.declare(slangType(change.type), name, std::exchange(change.value, at.id(name))));
  }
  for (const Change &change : changes) emit(at.set(at.id(change.slangName), change.value));
}

Value Translator::call(const Node &call, Symbol &callee, const Value &object, const Wanted &wanted) {
  const At at{call.range};
  const Exprs values = pass(call, callee, object);
  if (callee.is(Kind::Action)) checkMayAct(call.name);
  if (callee.is(Kind::Interface)) fail(Diag::FumurtInstanceOfInterface, call.name.range, {call.name.text});
  if (wanted.isLast && &callee == frame_.definition) {
    // A signal parameter cannot be pointed at another signal, so that takes a real call.
    if (auto changes = changesBy(values, callee); std::ranges::none_of(changes, &Change::isSynchronized)) {
      assignParameters(std::move(changes), at);
      emit(at.stmt(ast::Continue{}));
      frame_.repeats = true;
      return {callee.type};
    }
  }

  const ExprPtr result = at.call(callee.slangName, values);
  if (callee.type == nothing_) {
    emit(at.evaluate(result));
    return {nothing_};
  }
  if (!callee.is(Kind::Action)) return {callee.type, result};
  const std::string name = temporary();
  emit(at.declare(slangType(callee.type), name, result));
  return {callee.type, at.id(name), true};
}

/// An operator's two types are the same, or one contains the other.
void Translator::checkOperands(const Node &call, Type left, Type right) {
  const auto contains = [](Type outer, Type inner) {
    return std::ranges::count(outer->parameters, inner, &Symbol::type) > 0;
  };
  if (left && right && left != right && !contains(left, right) && !contains(right, left))
    fail(Diag::FumurtMixedOperands, call.name.range, {call.name.text, left->name.text, right->name.text});
}

void Translator::checkMayAct(const Name &action) {
  const Symbol &caller = *frame_.definition;
  if (!caller.is(Kind::Action) && !caller.is(Kind::Thread))
    fail(Diag::FumurtActionNotAllowed, action.range, {action.text, caller.name.text});
}

} // namespace slangsim::fumurt
