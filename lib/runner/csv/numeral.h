// One number as people write it, with a decimal point or comma and perhaps with thousands separators.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace slangsim::csv {

struct Numeral {
  /// Nothing if it is too large or too small for a float.
  std::optional<double> value;
  /// Nothing unless it is a whole number that a long can hold, and all its digits are known.
  std::optional<int64_t> whole;
  bool hasDecimalMark = false;
  /// Whether the other mark separates its thousands.
  bool isGrouped = false;
};

/// Nothing unless `text` is a number in the style whose decimal mark is `decimalMark`, '.' or ','.
std::optional<Numeral> readNumeral(std::string_view text, char decimalMark);

inline bool isNumeral(std::string_view text) { return readNumeral(text, '.') || readNumeral(text, ','); }

} // namespace slangsim::csv
