// A generation is worked out in one of two ways.
//
// In general, the new generation starts as a copy of the old, and each cell's rules, column by column, overwrite what
// they like. `world.place` follows the acting actor as it moves.
//
// If rules write only their own cell and have no other effect, the order of cells cannot be seen. Then each strip of
// rows first gets arrays of what its rules ask about their neighbours. What is left is a loop over adjacent elements,
// with every load at its top and every store at its bottom, which LLVM vectorises.
#include "frontend/cal/automaton.h"

#include "frontend/translation/support_code.h"

namespace slangsim::cal {
namespace {

using ast::BinaryOp;

void append(Stmts &statements, const Stmts &more) { statements.insert(statements.end(), more.begin(), more.end()); }

class Assembler {
public:
  explicit Assembler(Automaton automaton) : automaton_(std::move(automaton)) {
    for (const Actor &actor : automaton_.actors)
      variables_.insert(variables_.end(), actor.variables.begin(), actor.variables.end());
    grids_ = variables_;
    grids_.insert(grids_.begin(), {Type::Actor, "cells", "old_cells"});
  }

  ast::Program assemble() && {
    ast::Program program{.enums = {directionEnum()}, .shapes = {worldShape()}, .constants = constants()};
    program.functions = std::move(automaton_.functions);
    addFunction(program, "next_generation", {},
                automaton_.byStrips ? stepByStrips(*automaton_.byStrips) : stepByCells());
    addFunction(program, "create_actor", {at_.variable("int", "place"), at_.variable("byte", "cell")}, createActor());
    addFunction(program, "allocate", {at_.variable("int", "area")}, allocate());
    if (!automaton_.byStrips)
      addFunction(program, "copy_actor", {at_.variable("int", "from"), at_.variable("int", "place")}, copyActor());
    program.main = {.threads = {{ast::Thread::Kind::Init, mainLoop(), at_.range, "the automaton"}}, .range = at_.range};
    translation::addSupportCode(program, supportCode, at_.range);
    return program;
  }

private:
  ast::Enum directionEnum() const {
    ast::Enum made{at_.name("Direction")};
    for (const std::string_view direction : directions) made.members.push_back({at_.name(std::string(direction))});
    return made;
  }

  ast::Shape worldShape() const {
    ast::Shape shape{at_.name("World")};
    for (const char *field : {"width", "height", "cell_size", "chronon", "place"})
      shape.fields.push_back(at_.variable("int", field));
    for (const char *field : {"sized", "replaced"}) shape.fields.push_back(at_.variable("bool", field));
    if (automaton_.byStrips) shape.fields.push_back(at_.variable("byte[]", "column_sums"));
    for (const ActorVariable &grid : grids_)
      for (const std::string &field : {grid.name, grid.oldName})
        shape.fields.push_back(at_.variable(slangType(grid.type) + "[]", field));
    return shape;
  }

  std::vector<ast::Constant> constants() const {
    std::vector<ast::Constant> made;
    made.reserve(automaton_.actors.size() + 1);
    for (const Actor &actor : automaton_.actors)
      made.push_back({at_.variable("byte", actor.name.text, at_.integer(std::ssize(made)))});
    made.push_back({at_.variable("int", "actor_types", at_.integer(std::ssize(made)))});
    return made;
  }

  void addFunction(ast::Program &program, const char *name, std::vector<ast::Variable> parameters, Stmts body) const {
    parameters.insert(parameters.begin(), at_.variable("World", "world"));
    program.functions.push_back(at_.function("void", name, std::move(parameters), std::move(body)));
  }

  StmtPtr mainLoop() const {
    Stmts body = {at_.declare("World", "world", at_.call("new_world"))};
    if (!automaton_.setup.text.empty()) body.push_back(at_.run(automaton_.setup.text, {world_}));
    body.push_back(at_.set(field("sized"), at_.boolean(true)));
    const StmtPtr step = at_.stmt(ast::Delay{at_.integer(1), at_.run("next_generation", {world_})});
    body.push_back(at_.loop(at_.boolean(true), at_.block({at_.run("show_world", {world_}), step})));
    return at_.block(body);
  }

  Stmts allocate() const {
    const ExprPtr area = at_.id("area");
    Stmts body = {at_.set(field("old_cells"), filled(area, Type::Actor))};
    for (const ActorVariable &grid : grids_) body.push_back(at_.set(field(grid.name), filled(area, grid.type)));
    return body;
  }

  Stmts createActor() const {
    Stmts body = {at_.set(at_.index(field("cells"), place_), cell_)};
    for (const Actor &actor : automaton_.actors) {
      Stmts own;
      for (const ActorVariable &variable : actor.variables)
        own.push_back(at_.declare(slangType(variable.type), variable.name));
      append(own, actor.initialisers);
      append(own, storeVariables(at_, actor, place_));
      if (!own.empty()) body.push_back(ifCellIs(actor, own));
    }
    return body;
  }

  Stmts copyActor() const {
    Stmts body;
    for (const ActorVariable &grid : grids_)
      body.push_back(at_.set(at_.index(field(grid.name), place_), at_.index(field(grid.name), at_.id("from"))));
    return body;
  }

  Stmts stepByCells() const {
    const ExprPtr rowStart = at_.binary(y_, BinaryOp::Multiply, field("width"));
    Stmts visit = {at_.declare("int", "here", at_.binary(rowStart, BinaryOp::Add, x_)),
                   at_.declare("byte", "cell", at_.index(field("old_cells"), here_))};
    for (const Actor &actor : automaton_.actors) {
      if (!actor.rules) continue;
      Stmts act = {at_.set(field("place"), here_), at_.set(field("replaced"), at_.boolean(false))};
      for (const ActorVariable &variable : actor.variables) load(act, variable, field(variable.oldName));
      act.push_back(actor.rules);
      visit.push_back(ifCellIs(actor, act));
    }

    Stmts body;
    for (const ActorVariable &grid : grids_)
      body.push_back(at_.set(field(grid.oldName), at_.call("copy", {field(grid.name)})));
    body.push_back(count("int", "cell_x", field("width"), {count("int", "cell_y", field("height"), std::move(visit))}));
    return body;
  }

  /// Only its own actor reads a variable, so variables are updated in place.
  Stmts stepByStrips(const std::vector<StripInput> &inputs) const {
    const ExprPtr start = at_.id("strip"), size = at_.id("strip_size"), offset = at_.id("in_strip");
    const ExprPtr longest = at_.call("longest_strip", {world_});
    Stmts body = {
        at_.declare("byte[]", "old_cells", field("cells")), at_.declare("byte[]", "cells", field("old_cells")),
        at_.set(field("old_cells"), at_.id("old_cells")), at_.set(field("cells"), at_.id("cells")),
        at_.set(field("column_sums"), filled(at_.binary(longest, BinaryOp::Add, at_.integer(2)), Type::Actor))};
    Stmts strip = {at_.declare("int", "strip_size", at_.call("strip_length", {world_, start}))};
    Stmts visit = {at_.declare("long", "here", at_.binary(start, BinaryOp::Add, offset)),
                   at_.declare("byte", "cell", at_.index(at_.id("old_cells"), here_)),
                   at_.declare("byte", "becomes", cell_)};

    for (const StripInput &input : inputs) {
      const ExprPtr array = at_.id(input.arrayName);
      body.push_back(at_.declare("byte[]", input.arrayName, filled(longest, Type::Actor)));
      strip.push_back(at_.run(input.function + "_strip", {world_, start, at_.id(input.argument), array}));
      visit.push_back(at_.declare("byte", input.name, at_.index(array, offset)));
    }
    for (const ActorVariable &variable : variables_) {
      body.push_back(at_.declare(slangType(variable.type) + "[]", variable.arrayName, field(variable.name)));
      load(visit, variable, at_.id(variable.arrayName));
    }

    for (const Actor &actor : automaton_.actors)
      if (actor.rules) visit.push_back(ifCellIs(actor, {actor.rules}));
    visit.push_back(at_.set(at_.index(at_.id("cells"), here_), at_.id("becomes")));
    for (const ActorVariable &variable : variables_)
      visit.push_back(at_.set(at_.index(at_.id(variable.arrayName), here_), at_.id(variable.name)));

    strip.push_back(count("long", "in_strip", size, std::move(visit)));
    strip.push_back(at_.set(start, at_.binary(start, BinaryOp::Add, size)));
    body.push_back(at_.declare("int", "strip"));
    body.push_back(at_.loop(at_.binary(start, BinaryOp::Less, at_.call("len", {at_.id("cells")})), at_.block(strip)));
    return body;
  }

  void load(Stmts &into, const ActorVariable &variable, ExprPtr array) const {
    into.push_back(at_.declare(slangType(variable.type), variable.oldName, at_.index(std::move(array), here_)));
    into.push_back(at_.declare(slangType(variable.type), variable.name, at_.id(variable.oldName)));
  }

  StmtPtr count(const char *type, const char *counter, ExprPtr limit, Stmts body) const {
    return at_.stmt(ast::For{at_.declare(type, counter, at_.integer(0)),
                             at_.binary(at_.id(counter), BinaryOp::Less, std::move(limit)),
                             at_.expr(ast::Increment{1, false, at_.id(counter)}), at_.block(std::move(body))});
  }

  StmtPtr ifCellIs(const Actor &actor, Stmts body) const {
    return at_.branch(at_.binary(cell_, BinaryOp::Equal, at_.id(actor.name.text)), at_.block(std::move(body)));
  }

  ExprPtr filled(const ExprPtr &length, Type type) const { return at_.call("array", {length, anyValue(at_, type)}); }
  ExprPtr field(const std::string &name) const { return inWorld(at_, name); }

  Automaton automaton_;
  /// Of all actor types.
  std::vector<ActorVariable> variables_;
  /// The cells' types, then `variables_`.
  std::vector<ActorVariable> grids_;
  const At at_{automaton_.setup.range};
  const ExprPtr world_ = at_.id("world"), cell_ = at_.id("cell"), here_ = at_.id("here"), place_ = at_.id("place"),
                x_ = at_.id("cell_x"), y_ = at_.id("cell_y");
};

} // namespace

std::string slangType(Type type) {
  constexpr const char *names[] = {"bool", "int", "int", "string", "byte[][]", "Direction", "byte", "void", "void"};
  return names[static_cast<int>(type)];
}

ExprPtr anyValue(At at, Type type) {
  switch (type) {
  case Type::Bool: return at.boolean(false);
  case Type::String: return at.string("");
  case Type::Grid: return at.array({at.array({anyValue(at, Type::Actor)})});
  case Type::Direction: return at.id("center");
  case Type::Actor: return at.call("byte", {at.integer(0)});
  default: return at.integer(0);
  }
}

Stmts storeVariables(At at, const Actor &actor, const ExprPtr &place) {
  Stmts stores;
  for (const ActorVariable &variable : actor.variables)
    stores.push_back(at.set(at.index(inWorld(at, variable.name), place), at.id(variable.name)));
  return stores;
}

ast::Program assemble(Automaton automaton) { return Assembler(std::move(automaton)).assemble(); }

} // namespace slangsim::cal
