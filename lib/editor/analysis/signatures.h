// The ways to call a name, and the call that a position is in.
#pragma once

#include "editor/analysis/analysis.h"

namespace slangsim::analysis {

struct Signature {
  struct Parameter {
    /// Empty if an argument cannot name it.
    std::string name;
    /// Its part of the `text`.
    size_t begin, end;
  };

  std::string text;
  std::vector<Parameter> parameters;
  /// Markdown.
  std::string documentation;

  std::string_view textOf(const Parameter &parameter) const {
    return std::string_view(text).substr(parameter.begin, parameter.end - parameter.begin);
  }
  /// Whether a value of this type looks fit to be the first argument. It goes only by the kind of type.
  bool takesFirst(const hir::Type &type) const;
};

/// Without its documentation.
Signature signatureOf(const hir::Builtin &builtin);
/// Of the function, function parameter or named object that the word declares.
Signature signatureOf(const Analysis &program, size_t declaration);

/// A call, as far as it is written up to a position.
struct OpenCall {
  size_t callee;
  std::vector<Signature> signatures;
  size_t likeliest = 0;
  /// Of the first argument, if that is written and known.
  const hir::Type *firstType = nullptr;
  /// The arguments before the one at hand: how many have no name, and the names of the rest.
  size_t unnamed = 0;
  std::vector<std::string_view> named;
  /// Of the argument at hand, if it has one.
  std::string_view name;

  /// The parameter that the argument at hand is for; past the last if there is none.
  size_t parameterIn(const Signature &signature) const;
};

/// The innermost call whose parenthesis is open before the word.
std::optional<OpenCall> callBefore(const Analysis &program, size_t word);

} // namespace slangsim::analysis
