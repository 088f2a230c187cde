// Source as it is written, for tools that edit it: every token, and the rules of the grammar around each.
#pragma once

#include "frontend/source/source.h"

#include <initializer_list>

namespace slangsim::ast {

/// One use of a rule of the grammar.
struct Phrase {
  /// As the grammar names it.
  std::string_view rule;
  /// Null for a whole file.
  const Phrase *parent = nullptr;
  /// Its words are [begin, end).
  size_t begin = 0, end = 0;
  /// Its last token is yet to be written.
  bool unfinished = false;

  bool is(std::string_view name) const { return rule == name; }
  bool isAny(std::initializer_list<std::string_view> names) const;
  /// The innermost phrase of one of these rules, from this one outwards; null if there is none.
  const Phrase *within(std::initializer_list<std::string_view> names) const;
};

/// A token. Between two of them lie only white space and comments.
struct Word {
  std::string_view text;
  SourceRange range;
  /// The innermost. A token that fits nowhere has the phrase "error".
  const Phrase *phrase;

  bool isName() const;
  bool isOpener() const { return text == "(" || text == "[" || text == "{"; }
  bool isCloser() const { return text == ")" || text == "]" || text == "}"; }
};

/// Of all the files of a program, in the order of their positions.
struct ConcreteSyntax {
  std::vector<Word> words;
  std::deque<Phrase> phrases;

  /// The number of the first word that starts at or after `position`.
  size_t wordFrom(uint32_t position) const;
  /// It must have a word.
  SourceRange rangeOf(const Phrase &phrase) const;
  /// The text of `file` between its word of this number, or else its end, and the word before.
  std::string_view gapBefore(size_t word, const SourceFile &file) const;
};

struct Comment {
  /// With its marks.
  std::string_view text;
  size_t lineEndsBefore;
};

/// What lies between two words.
struct Gap {
  explicit Gap(std::string_view text);

  std::vector<Comment> comments;
  /// After the last comment.
  size_t lineEnds = 0;
};

} // namespace slangsim::ast
