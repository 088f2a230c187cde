// A CAL program with its parts translated, and the Slang program that runs it.
#pragma once

#include "frontend/translation/at.h"

namespace slangsim::cal {

using translation::At;
using translation::ExprPtr;
using translation::Exprs;
using translation::StmtPtr;
using translation::Stmts;

/// The text of support.sl.
extern const std::string_view supportCode;

/// `Faulty` is the type of what has had an error reported, and fits everywhere.
enum class Type { Bool, Char, Int, String, Grid, Direction, Actor, Void, Faulty };

std::string slangType(Type type);
/// Some value of the type.
ExprPtr anyValue(At at, Type type);

/// In the order of their numbers: column by column from the west, each from the south.
inline constexpr std::string_view directions[] = {"southwest", "west",      "northwest", "south",    "center",
                                                  "north",     "southeast", "east",      "northeast"};

/// The variables that rules find around them, and the fields of `World` that every program has.
inline const std::vector<std::string> reservedVariables = {
    "world",   "cell_x",     "cell_y",   "here",        "cell",        "becomes",  "cells",  "old_cells",
    "strip",   "strip_size", "in_strip", "column_sums", "actor_types", "width",    "height", "cell_size",
    "chronon", "sized",      "place",    "replaced",    "World",       "Direction"};
inline const std::vector<std::string> reservedFunctions = {"World",        "Direction",  "allocate",
                                                           "create_actor", "copy_actor", "next_generation"};

/// A variable that each actor of a type has. `World` keeps an array of it for each generation.
struct ActorVariable {
  Type type;
  /// The new generation's array in `World`; in a rule, the local that holds the value for that generation.
  std::string name;
  /// The same for the old generation.
  std::string oldName;
  /// The new generation's array as a local.
  std::string arrayName;
};

struct Actor {
  ast::Name name;
  std::vector<ActorVariable> variables;
  /// Assigns each variable's local its first value.
  Stmts initialisers;
  /// Null if they do nothing.
  StmtPtr rules;
};

/// The results of a call such as `cellat(north)`, worked out for a whole strip before its rules run.
struct StripInput {
  std::string function, argument;
  /// The array of results, and the local that holds the cell's.
  std::string arrayName, name;
};

/// All names are Slang's.
struct Automaton {
  std::vector<Actor> actors;
  std::vector<ast::Function> functions;
  /// With no text if there is none. The code that stands for nothing in the source has its range.
  ast::Name setup;
  /// Present if the rules were translated to run a strip at a time.
  std::optional<std::vector<StripInput>> byStrips;
};

/// `world.FIELD`
inline ExprPtr inWorld(At at, std::string field) { return at.member(at.id("world"), std::move(field)); }
/// Stores the locals of `actor`'s variables in the new generation's cell at `place`.
Stmts storeVariables(At at, const Actor &actor, const ExprPtr &place);

ast::Program assemble(Automaton automaton);

} // namespace slangsim::cal
