// Pairs up brackets, also in a file where some are missing.
#pragma once

#include "syntax/token.h"

#include <optional>

namespace slangsim::syntax {

inline bool isOpener(std::string_view text) { return text == "(" || text == "[" || text == "{"; }
inline bool isCloser(std::string_view text) { return text == ")" || text == "]" || text == "}"; }

/// Positions are indexes into the tokens.
class Brackets {
public:
  /// A `}` gives up on any parentheses and square brackets that are open inside its block.
  explicit Brackets(const Tokens &tokens);

  /// The bracket that pairs with the one at `position`.
  std::optional<size_t> partner(size_t position) const;
  /// Whether every brace has a partner.
  bool bracesBalance() const { return bracesBalance_; }

private:
  std::vector<size_t> partners_;
  bool bracesBalance_ = true;
};

} // namespace slangsim::syntax
