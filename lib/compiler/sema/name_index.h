// What the checker found each name to stand for. Only an editor asks for it.
#pragma once

#include "compiler/hir/hir.h"

#include <unordered_map>

namespace slangsim {

/// A name in the source, in one copy of its function.
struct Mention {
  /// A Label is the name of a built-in's argument.
  enum class Kind { Variable, Function, FunctionParameter, Type, Field, Member, Builtin, Label };

  Kind kind;
  /// The range may take in parentheses around the name. Where the compiler made the name up, it holds something else.
  ast::Name name;
  /// Of the name where it is declared. A field or member has it only there, and elsewhere goes by its `owner`.
  SourceRange declaration;
  /// Of a variable, field or member; or the type that is named.
  const hir::Type *type = nullptr;
  const hir::Type *owner = nullptr;
  const hir::Variable *variable = nullptr;
  /// Of a built-in, the overload that is called, if that is known.
  const hir::Builtin *overload = nullptr;
};

/// A place where what the model does depends on how a name is spelled.
struct Reliance {
  enum class Kind { Stream, Column, Text };

  Kind kind;
  SourceRange place;
  /// One variable or field; or else the names of all that is in a type.
  SourceRange declaration;
  const hir::Type *type = nullptr;
};

/// It points into the syntax tree and the checked program.
struct NameIndex {
  /// Of two at one place that differ in kind, the later is right.
  std::vector<Mention> mentions;
  std::vector<Reliance> reliances;
  /// Null for the name of a function.
  std::unordered_map<const ast::Expr *, const hir::Type *> types;
};

} // namespace slangsim
