// Numbers and strings as the result formats write them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace slangsim::results {

/// Rounds to so many significant digits.
double rounded(double value, int digits);

/// NaN is null, and the infinities are the strings "Infinity" and "-Infinity".
void appendJsonNumber(std::string &out, double value);

/// Appends "[a, b]", where `append(item)` writes each.
template <class Items, class Append> void appendJsonArray(std::string &out, const Items &items, Append append) {
  const char *separator = "";
  out += '[';
  for (const auto &item : items) {
    out += separator;
    separator = ", ";
    append(item);
  }
  out += ']';
}

/// Replaces each byte that is not part of a UTF-8 character by U+FFFD.
std::string validUtf8(std::string_view text);

/// "1-3, 7" for rising numbers.
std::string rangesText(const std::vector<uint64_t> &numbers);

} // namespace slangsim::results
