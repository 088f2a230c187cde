#include "frontend/parsing/token.h"

#include <algorithm>
#include <cctype>

namespace slangsim::parsing {

bool Token::isWord() const {
  return !text.empty() && (std::isalpha(static_cast<unsigned char>(text[0])) || text[0] == '_');
}

antlr4::Token *TokenStream::LT(ssize_t offset) {
  const ssize_t index = static_cast<ssize_t>(next_) + (offset > 0 ? offset - 1 : offset);
  if (offset == 0 || index < 0) return nullptr;
  return &tokens_[std::min(static_cast<size_t>(index), tokens_.size() - 1)];
}

size_t TokenStream::LA(ssize_t offset) {
  const antlr4::Token *token = LT(offset);
  return token ? tokenOf(token).type : Token::INVALID_TYPE;
}

SourceRange rangeOf(const antlr4::ParserRuleContext *rule) {
  const uint32_t begin = rangeOf(rule->start).begin;
  return {begin, rule->stop ? std::max(begin, rangeOf(rule->stop).end) : begin};
}

} // namespace slangsim::parsing
