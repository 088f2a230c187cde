// Numbers and strings as the result formats write them.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace slangsim::results {

/// The shortest text that reads back the same. Whole numbers of up to 15 digits have no exponent, and zero no sign.
void appendNumber(std::string &out, double value);
std::string numberText(double value);

/// Rounds to so many significant digits.
double rounded(double value, int digits);

/// NaN is null, and the infinities are the strings "Infinity" and "-Infinity".
void appendJsonNumber(std::string &out, double value);
/// In quotes, and safe inside an HTML script element too.
void appendJsonString(std::string &out, std::string_view text);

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
