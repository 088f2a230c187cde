// A place where the tokens stop fitting the grammar, and the questions that can be asked about it.
#pragma once

#include "frontend/parsing/brackets.h"
#include "frontend/parsing/recognizer.h"
#include "frontend/source/diagnostics.h"

#include <initializer_list>

namespace slangsim::parsing {

/// Tokens are given by their text, or else by their name in the grammar. A statement, here, starts after a terminator
/// or a brace, so it may as well be a declaration or the heading of a function.
struct ErrorSite {
  const SourceFile &file;
  const Grammar &grammar;
  const Tokens &tokens;
  const Brackets &brackets;
  Recognizer &recognizer;
  /// For each token up to the offending one, the point just before it.
  const std::vector<Recognizer::Point> &points;
  Diagnostics &diagnostics;
  /// Of the first token that does not fit.
  size_t position;
  /// Of the first token of the statement around it.
  size_t statementStart;
  /// The statement just before this one had an error too.
  bool followsError;

  /// The offending token, or one that many after it (before it, if negative). Outside the file, its end.
  const Token &token(ptrdiff_t offset = 0) const;
  /// The same, counted from the start of the statement.
  const Token &statementToken(ptrdiff_t offset = 0) const;

  /// Whether `text` would fit in place of the offending token.
  bool accepts(std::string_view text) const;
  /// Whether a statement that starts with `text` would fit in place of this one.
  bool statementAccepts(std::string_view text) const;
  /// Whether the statement, up to its terminator or next brace, would fit with `prefix` put before it.
  bool fitsAfter(std::initializer_list<std::string_view> prefix) const;

  /// Reads on from `point` with the token at `from`. Gives the position of the first token that does not fit, or
  /// `horizon()` if all before that do.
  size_t reach(Recognizer::Point point, size_t from) const;
  /// As far as it is worth looking.
  size_t horizon() const;
  /// The position of the first terminator or brace from the offending token on, but short of the horizon.
  size_t statementEnd() const;
};

/// Whether a statement starts after `token`, unless that is within parentheses.
inline bool endsStatement(const Token &token, const Grammar &grammar) {
  return token.type == grammar.terminator() || isBrace(token.text);
}

} // namespace slangsim::parsing
