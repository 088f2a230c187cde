#include "support/number_text.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>

namespace slangsim {

void appendNumber(std::string &out, double value) {
  char text[32];
  const bool whole = std::abs(value) < 1e15 && value == std::floor(value);
  char *end = whole ? std::to_chars(text, std::end(text), static_cast<int64_t>(value)).ptr
                    : std::to_chars(text, std::end(text), std::isnan(value) ? std::abs(value) : value).ptr;
  out.append(text, end);
}

std::string numberText(double value) {
  std::string text;
  appendNumber(text, value);
  return text;
}

std::string decimalText(__int128 count, int exponent) {
  if (count == 0) return "0";
  std::string text;
  for (__int128 rest = count < 0 ? -count : count; rest > 0 || std::ssize(text) <= -exponent; rest /= 10)
    text += static_cast<char>('0' + rest % 10);
  std::ranges::reverse(text);
  if (exponent >= 0) {
    text.append(exponent, '0');
  } else {
    text.insert(text.size() + exponent, ".");
    text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.')) text.pop_back();
  }
  return count < 0 ? "-" + text : text;
}

} // namespace slangsim
