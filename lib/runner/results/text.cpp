#include "runner/results/text.h"

#include "support/number_text.h"
#include "support/utf8.h"

#include <charconv>
#include <cmath>

namespace slangsim::results {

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
