#include "runner/results/text.h"

#include "support/utf8.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace slangsim::results {

void appendNumber(std::string &out, double value) {
  char text[32];
  bool whole = std::abs(value) < 1e15 && value == std::floor(value);
  char *end = whole ? std::to_chars(text, std::end(text), static_cast<int64_t>(value)).ptr
                    : std::to_chars(text, std::end(text), value).ptr;
  out.append(text, end);
}

std::string numberText(double value) {
  std::string text;
  appendNumber(text, value);
  return text;
}

double rounded(double value, int digits) {
  char text[32];
  char *end = std::to_chars(text, std::end(text), value, std::chars_format::scientific, digits - 1).ptr;
  std::from_chars(text, end, value);
  return value;
}

void appendJsonNumber(std::string &out, double value) {
  if (std::isnan(value))
    out += "null";
  else if (std::isinf(value))
    out += value > 0 ? "\"Infinity\"" : "\"-Infinity\"";
  else
    appendNumber(out, value);
}

void appendJsonString(std::string &out, std::string_view text) {
  auto isSpecial = [](unsigned char c) { return c == '"' || c == '\\' || c == '<' || c < ' '; };
  out += '"';
  for (const char *start = text.begin();;) {
    const char *special = std::find_if(start, text.end(), isSpecial);
    out.append(start, special - start);
    if (special == text.end()) break;
    constexpr char digits[] = "0123456789abcdef";
    if (char c = *special; c == '"' || c == '\\')
      out += {'\\', c};
    else
      out += {'\\', 'u', '0', '0', digits[c >> 4], digits[c & 15]};
    start = special + 1;
  }
  out += '"';
}

std::string validUtf8(std::string_view text) {
  std::string valid;
  while (!text.empty()) {
    utf8::Character character = utf8::first(text);
    utf8::append(valid, character.code);
    text.remove_prefix(character.size);
  }
  return valid;
}

std::string rangesText(const std::vector<uint64_t> &numbers) {
  std::string text;
  for (size_t first = 0, last = 0; first < numbers.size(); first = ++last) {
    while (last + 1 < numbers.size() && numbers[last + 1] == numbers[last] + 1) ++last;
    text += (first ? ", " : "") + std::to_string(numbers[first]);
    if (last > first) text += "-" + std::to_string(numbers[last]);
  }
  return text;
}

} // namespace slangsim::results
