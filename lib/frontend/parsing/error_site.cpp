#include "frontend/parsing/error_site.h"

#include <algorithm>

namespace slangsim::parsing {
namespace {

constexpr size_t tokensAhead = 30;

const Token &tokenAt(const Tokens &tokens, size_t position, ptrdiff_t offset) {
  // A position before the start wraps around to one past the end.
  return tokens[std::min(position + static_cast<size_t>(offset), tokens.size() - 1)];
}

} // namespace

const Token &ErrorSite::token(ptrdiff_t offset) const { return tokenAt(tokens, position, offset); }

const Token &ErrorSite::statementToken(ptrdiff_t offset) const { return tokenAt(tokens, statementStart, offset); }

bool ErrorSite::accepts(std::string_view text) const {
  return recognizer.accepts(points[position], grammar.typeOf(text));
}

bool ErrorSite::statementAccepts(std::string_view text) const {
  return recognizer.accepts(points[statementStart], grammar.typeOf(text));
}

bool ErrorSite::fitsAfter(std::initializer_list<std::string_view> prefix) const {
  Recognizer::Point point = points[statementStart];
  for (const std::string_view text : prefix) point = recognizer.after(point, grammar.typeOf(text));
  return reach(point, statementStart) > statementEnd();
}

size_t ErrorSite::reach(Recognizer::Point point, size_t from) const {
  for (; from < horizon(); ++from) {
    point = recognizer.after(point, tokens[from].type);
    if (point == Recognizer::dead) break;
  }
  return from;
}

size_t ErrorSite::horizon() const { return std::min(position + tokensAhead, tokens.size()); }

size_t ErrorSite::statementEnd() const {
  size_t end = position;
  while (end + 1 < horizon() && !endsStatement(tokens[end], grammar)) ++end;
  return end;
}

} // namespace slangsim::parsing
