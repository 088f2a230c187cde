// A grammar's tokens and rules, by number and in the user's words.
#pragma once

#include "frontend/parsing/language.h"

#include <string>
#include <vector>

namespace antlr4 {
class Parser;
namespace atn {
class ATN;
}
} // namespace antlr4

namespace slangsim::parsing {

class Grammar {
public:
  Grammar(antlr4::Parser &parser, const Language &language);

  const Language &language;
  /// The rules as state machines.
  const antlr4::atn::ATN &automaton;
  const std::vector<std::string> &ruleNames;

  /// Token types run from 1 to this.
  size_t lastType() const { return spellings_.size() - 1; }
  /// The type of the token with this text, or else this name; Token::INVALID_TYPE if there is none.
  size_t typeOf(std::string_view textOrName) const;
  /// Empty for a token whose text varies.
  std::string_view spelling(size_t type) const { return type <= lastType() ? spellings_[type] : std::string_view(); }
  bool isKeyword(size_t type) const;
  bool isPunctuation(size_t type) const { return !spelling(type).empty() && !isKeyword(type); }
  size_t terminator() const { return terminator_; }
  size_t nameType() const { return nameType_; }

  /// A token that is wanted: "';'", "a name".
  std::string describe(size_t type) const;
  /// A token that is there: "'count'", "the end of the file".
  std::string describe(const Token &token) const;

private:
  std::vector<std::string> spellings_;
  std::vector<std::string> names_;
  size_t terminator_;
  size_t nameType_;
};

/// `text` in quotes, cut short if it is long.
std::string inQuotes(std::string_view text);

} // namespace slangsim::parsing
