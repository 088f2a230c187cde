// Pairs up brackets, also in a file where some are missing.
#pragma once

#include "frontend/parsing/token.h"

#include <optional>

namespace slangsim::parsing {

inline bool isOpener(std::string_view text) { return text == "(" || text == "[" || text == "{"; }
inline bool isBrace(std::string_view text) { return text == "{" || text == "}"; }
inline bool isCloser(std::string_view text) { return text == ")" || text == "]" || text == "}"; }

inline std::string_view openerOf(std::string_view closer) { return closer == ")" ? "(" : closer == "]" ? "[" : "{"; }

/// Positions are indexes into the tokens.
class Brackets {
public:
  /// A `}` gives up on any parentheses and square brackets that are open inside its block, and the
  /// other closers on one bracket of the wrong kind.
  explicit Brackets(const Tokens &tokens);

  /// The bracket that pairs with the one at `position`.
  std::optional<size_t> partner(size_t position) const;
  /// How many `{` have no partner.
  size_t surplusOpeners() const { return surplusOpeners_; }
  /// How many `}` have no partner.
  size_t surplusClosers() const { return surplusClosers_; }

private:
  std::vector<size_t> partners_;
  size_t surplusOpeners_ = 0;
  size_t surplusClosers_ = 0;
};

} // namespace slangsim::parsing
