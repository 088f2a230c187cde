#include "frontend/parsing/literals.h"

#include "frontend/parsing/grammar.h"
#include "support/utf8.h"

#include <charconv>

namespace slangsim::parsing {

static std::string withoutUnderscores(std::string_view text) {
  std::string digits(text);
  std::erase(digits, '_');
  return digits;
}

int64_t integerValue(const Token &token, bool negated, Diagnostics &diagnostics) {
  const std::string text = withoutUnderscores(token.text);
  const int prefix = text.size() > 2 ? std::tolower(text[1]) : 0, base = prefix == 'x' ? 16 : prefix == 'b' ? 2 : 10;
  uint64_t magnitude = 0;
  const auto read = std::from_chars(text.data() + (base == 10 ? 0 : 2), text.data() + text.size(), magnitude, base);
  // In the other bases, 64 bits are those of a long.
  if (read.ec != std::errc() || (base == 10 && magnitude > uint64_t{INT64_MAX} + negated)) {
    diagnostics.report(Diag::SyntaxIntegerTooLarge, token.range, {inQuotes(token.text)});
    return 0;
  }
  return static_cast<int64_t>(negated ? 0 - magnitude : magnitude);
}

double floatValue(const Token &token, Diagnostics &diagnostics) {
  double value = 0;
  const std::string text = withoutUnderscores(token.text);
  if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc())
    diagnostics.report(Diag::SyntaxFloatOutOfRange, token.range, {inQuotes(token.text)});
  return value;
}

std::string stringValue(const Token &token, Diagnostics &diagnostics) {
  constexpr std::string_view letters = "\\\"'nrtb";
  constexpr std::string_view meanings = "\\\"'\n\r\t\b";
  const std::string_view text = token.text;
  std::string value;
  bool reported = false;
  for (uint32_t i = 1; i + 1 < text.size(); ++i) {
    if (text[i] != '\\') {
      value += text[i];
    } else if (const size_t known = letters.find(text[++i]); known != std::string_view::npos) {
      value += meanings[known];
    } else if (!std::exchange(reported, true)) {
      const std::string_view escape = text.substr(i - 1, 1 + utf8::first(text.substr(i)).size);
      const uint32_t begin = token.range.begin + i - 1;
      diagnostics.report(Diag::SyntaxBadEscape, {begin, begin + static_cast<uint32_t>(escape.size())},
                         {inQuotes(escape)});
    }
  }
  return value;
}

} // namespace slangsim::parsing
