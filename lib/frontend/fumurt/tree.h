// A Fumurt program as it is written.
#pragma once

#include "frontend/ast/ast.h"

namespace slangsim::fumurt {

using ast::Name;

struct Parameter {
  Name name, type;
};

/// An expression, a statement or a definition.
struct Node {
  enum class Kind {
    Literal, ///< `literal`
    Use,     ///< Of `name`, with `arguments` if `called`. For a member, parts[0] is what stands before the dot.
    Infix,   ///< parts[0] `name` parts[1]
    Block,   ///< Of the statements in `parts`.
    Loop,    ///< Over the variables in `arguments`, with the body parts[0].
    Assign,  ///< `name` = parts[0]
    Invalid, ///< Already reported.

    // The rest are definitions of `name`. parts[0], if there, is the right side.
    Program,
    Thread,
    Action,
    Function,
    Value,
    Synchronized,
    Module,
    Class,
    Interface,
  };

  Kind kind;
  SourceRange range;
  Name name;
  std::vector<Node> parts;

  ast::ExprPtr literal;
  bool called = false;
  std::vector<Node> arguments;
  /// Of an argument that is given by name.
  std::optional<Name> label;

  std::vector<Parameter> parameters;
  std::optional<Name> type;
  std::vector<Name> interfaces;

  bool isDefinition() const { return kind >= Kind::Program; }
  /// A name and nothing more.
  bool isName() const { return kind == Kind::Use && !called && parts.empty(); }
};

} // namespace slangsim::fumurt
