#include "frontend/cal/translator.h"
#include "support/spelling.h"

#include <algorithm>

namespace slangsim::cal {

struct SystemFunction {
  std::string_view name;
  Type result;
  std::vector<Type> parameters;
  Effect effect;
  /// The function in support.sl, which takes the world first.
  std::string support;
  /// It takes the acting cell's position next.
  bool onlyInRules = false;
};

namespace {

const std::vector<SystemFunction> &systemFunctions() {
  using enum Effect;
  constexpr Type Void = Type::Void, Int = Type::Int, Actor = Type::Actor, Direction = Type::Direction;
  static const std::vector<SystemFunction> table = {
      {"move", Void, {Direction, Actor}, DependsOnOrder, "move", true},
      {"assign_type", Void, {Direction, Actor}, DependsOnOrder, "assign_type", true},
      {"cellat", Actor, {Direction}, None, "cellat", true},
      {"neighborhood", Int, {Actor}, None, "neighborhood", true},
      {"randomof", Direction, {Actor}, DependsOnOrder, "randomof", true},
      {"random", Int, {Int}, DependsOnOrder, "random_below"},
      {"set_chronon", Void, {Int}, DependsOnOrder, "set_chronon"},
      {"set_chronos", Void, {Int}, DependsOnOrder, "set_chronon"},
      {"set_cell_size", Void, {Int}, DependsOnOrder, "set_cell_size"},
      {"grid_size", Void, {Int, Int}, Resizes, "grid_size"},
      {"set_actor", Void, {Int, Int, Actor}, SetsCells, "set_actor"},
      {"set_grid_pattern", Void, {Int, Actor, Actor, Int, Int, Int, Int}, SetsCells, "set_grid_pattern"},
      {"set_grid_random", Void, {}, SetsCells, "set_grid_random"},
      {"set_grid", Void, {Type::Grid}, SetsCells, "set_grid"},
      {"set_grid", Void, {Type::Grid, Int, Int}, SetsCells, "set_grid_part"},
      {"read_grid", Void, {Type::String}, SetsCells, "set_grid"},
      {"read_grid", Void, {Type::String, Int, Int}, SetsCells, "set_grid_part"},
  };
  return table;
}

/// What to write for a call that only the report's sketches have, or nothing.
std::string_view insteadOf(std::string_view function, size_t arguments) {
  if (function == "create_grid") return "there is one grid, and 'grid_size(width, height)' makes it";
  if (function == "assign_type" && arguments == 4) return "to set one cell, write 'set_actor(x, y, type)'";
  if (function == "run") return "generations follow 'setup' by themselves, and '--until' says how many";
  if (function == "display") return "every generation is shown, and '--frames' says where";
  return "";
}

/// The name that `expression` is, or nothing.
std::string identifierIn(const ExprPtr &expression) {
  const auto *identifier = std::get_if<ast::Identifier>(&expression->node);
  return identifier ? identifier->name : "";
}

/// The conversion that `text` starts with, from its '%' to its letter, and whether it is one that CAL has.
std::pair<std::string, bool> conversionIn(std::string_view text) {
  const size_t width = std::min(text.find_first_not_of("-+ 0", 1), text.size());
  const size_t letter = std::min(text.find_first_not_of("0123456789", width), text.size());
  const bool printable = letter < text.size() && text[letter] > ' ' && text[letter] <= '~';
  return {std::string(text.substr(0, letter + printable)),
          printable && letter - width <= 4 &&
              std::string_view("diuxXocs").find(text[letter]) != std::string_view::npos};
}

} // namespace

std::vector<std::string> Translator::systemFunctionNames() {
  std::vector<std::string> names = {"printf"};
  for (const SystemFunction &function : systemFunctions()) names.emplace_back(function.name);
  return names;
}

Translator::Value Translator::translate(Parser::CallContext *call) {
  const At at{rangeOf(call)};
  const ast::Name callee = nameOf(call->NAME());
  const auto own = functions_.find(callee.text);
  if (own == functions_.end() && callee.text == "printf") return translatePrintf(call);
  std::vector<Value> values;
  for (Parser::ExpressionContext *argument : call->expression()) values.push_back(translate(argument));

  const SystemFunction *system = nullptr;
  std::string counts;
  for (const SystemFunction &function : systemFunctions()) {
    if (function.name != callee.text) continue;
    counts += (system ? " or " : "") + std::to_string(function.parameters.size());
    if (!system || function.parameters.size() == values.size()) system = &function;
  }
  if (own != functions_.end()) {
    system = nullptr;
    counts = std::to_string(own->second.parameters.size());
  } else if (const std::string_view instead = insteadOf(callee.text, values.size()); !instead.empty()) {
    return fail(Diag::CalNotProvided, callee.range, {callee.text, std::string(instead)});
  } else if (!system) {
    std::vector<std::string> known = systemFunctionNames();
    for (const auto &[name, function] : functions_) known.push_back(name);
    return fail(Diag::CalUnknownFunction, callee.range, {callee.text, didYouMean(callee.text, known)});
  }

  if (system && system->onlyInRules && !acting_) return fail(Diag::CalOnlyInRules, callee.range, {callee.text});
  const std::vector<Type> &parameters = system ? system->parameters : own->second.parameters;
  if (parameters.size() != values.size())
    return fail(Diag::CalArgumentCount, at.range, {callee.text, counts, std::to_string(values.size())});
  Exprs arguments;
  for (size_t i = 0; i < values.size(); i++)
    arguments.push_back(
        require(values[i], parameters[i], "argument " + std::to_string(i + 1) + " of '" + callee.text + "'"));

  if (!system) {
    code_->callees.insert(&own->second.code);
    arguments.insert(arguments.begin(), at.id("world"));
    return {at.call(functionNames_.of(callee.text), arguments), own->second.result};
  }
  if (callee.text == "assign_type" && identifierIn(arguments[0]) == "center")
    for (const size_t number : candidatesFor(arguments[1])) code_->callees.insert(&inits_[number]);
  else
    code_->uses.push_back({system->effect, callee});
  const std::optional<Value> byStrips = automaton_.byStrips ? callByStrips(callee.text, at, arguments) : std::nullopt;
  return byStrips ? *byStrips : callSystem(*system, at, arguments);
}

Translator::Value Translator::callSystem(const SystemFunction &function, At at, const Exprs &arguments) {
  Exprs all = {at.id("world")};
  if (function.onlyInRules && automaton_.byStrips)
    for (const ast::BinaryOp op : {ast::BinaryOp::Remainder, ast::BinaryOp::Divide})
      all.push_back(at.binary(at.call("int", {at.id("here")}), op, inWorld(at, "width")));
  else if (function.onlyInRules)
    all.insert(all.end(), {at.id("cell_x"), at.id("cell_y")});
  all.insert(all.end(), arguments.begin(), arguments.end());

  Stmts before;
  if (function.name == "read_grid") {
    const std::string path = variableNames_.fresh("path");
    before.push_back(at.declare("string", path, arguments[0]));
    all[1] = at.call("grid_in_file", {at.id(path), at.call("read_lines", {at.id(path)})});
  } else if (function.name == "move") {
    // What moves is this actor, whatever an earlier cell has written over it.
    Stmts restore = storeVariables(at, *acting_, inWorld(at, "place"));
    restore.push_back(at.set(at.index(inWorld(at, "cells"), inWorld(at, "place")), at.id("cell")));
    before.push_back(at.branch(at.unary(ast::UnaryOp::Not, inWorld(at, "replaced")), at.block(restore)));
  }
  const ExprPtr call = at.call(function.support, all);
  if (before.empty()) return {call, function.result};
  before.push_back(at.evaluate(call));
  return {call, function.result, at.block(before)};
}

std::optional<Translator::Value> Translator::callByStrips(std::string_view function, At at, const Exprs &arguments) {
  const std::string constant = identifierIn(arguments.back());
  const std::vector<size_t> actors = candidatesFor(arguments.back());
  if (function == "assign_type") {
    Stmts steps = {at.set(at.id("becomes"), arguments[1])};
    for (const size_t number : actors) {
      const Actor &actor = automaton_.actors[number];
      if (actor.initialisers.empty()) continue;
      const ExprPtr chosen = at.binary(at.id("becomes"), ast::BinaryOp::Equal, at.id(actor.name.text));
      const StmtPtr initialise = at.block(actor.initialisers);
      steps.push_back(actors.size() == 1 ? initialise : at.branch(chosen, initialise));
    }
    return Value{arguments[1], Type::Void, steps.size() == 1 ? steps[0] : at.block(steps)};
  }

  const bool counts = function == "neighborhood";
  if (counts ? automaton_.actors[actors[0]].name.text != constant : !std::ranges::count(directions, constant))
    return std::nullopt;
  std::vector<StripInput> &inputs = *automaton_.byStrips;
  auto input = std::ranges::find(inputs, constant, &StripInput::argument);
  if (input == inputs.end()) {
    const std::string stem = constant + (counts ? "_count" : "_cell");
    input = inputs.insert(
        input, {std::string(function), constant, variableNames_.fresh(stem + 's'), variableNames_.fresh(stem)});
  }
  return Value{at.id(input->name), counts ? Type::Int : Type::Actor};
}

std::vector<size_t> Translator::candidatesFor(const ExprPtr &actor) const {
  const std::string constant = identifierIn(actor);
  std::vector<size_t> all;
  for (const Actor &candidate : automaton_.actors) {
    if (candidate.name.text == constant) return {all.size()};
    all.push_back(all.size());
  }
  return all;
}

Translator::Value Translator::translatePrintf(Parser::CallContext *call) {
  const At at{rangeOf(call)};
  code_->uses.push_back({Effect::DependsOnOrder, nameOf(call->NAME())});
  std::vector<Value> values;
  for (Parser::ExpressionContext *argument : call->expression()) values.push_back(translate(argument));
  const auto *format = values.empty() ? nullptr : std::get_if<ast::StringLiteral>(&values[0].expression->node);
  if (!format) return fail(Diag::CalFormatNotLiteral, values.empty() ? at.range : values[0].expression->range);

  Exprs arguments = {values[0].expression};
  size_t wanted = 1;
  for (size_t offset = 0; (offset = format->value.find('%', offset)) != std::string::npos; offset += 2) {
    const auto [conversion, known] = conversionIn(std::string_view(format->value).substr(offset));
    if (conversion == "%%") continue;
    if (!known) return fail(Diag::CalBadConversion, arguments[0]->range, {conversion});
    if (wanted++ >= values.size()) continue;
    const Value &value = values[wanted - 1];
    const bool isNumbered = value.type != Type::String && value.type != Type::Grid && value.type != Type::Void;
    const Type type = conversion.ends_with('s') ? Type::String : isNumbered ? value.type : Type::Int;
    arguments.push_back(require(value, type, "the value for '" + conversion + "'"));
  }
  if (wanted != values.size())
    return fail(Diag::CalArgumentCount, at.range,
                {"printf", std::to_string(wanted) + " with this format", std::to_string(values.size())});
  return {at.call("printf", arguments), Type::Void};
}

} // namespace slangsim::cal
