#include "runner/csv/numeral.h"

#include "runner/csv/rows.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <string>
#include <utility>

namespace slangsim::csv {
namespace {

/// Copies a numeral piece by piece into the form that from_chars reads.
class Scanner {
public:
  explicit Scanner(std::string_view text) : rest_(text) {}

  bool skip(std::string_view prefix) {
    if (!rest_.starts_with(prefix)) return false;
    rest_.remove_prefix(prefix.size());
    return true;
  }

  bool replace(std::string_view prefix, char plain) {
    if (!skip(prefix)) return false;
    plain_ += plain;
    return true;
  }

  void sign() {
    if (!replace("-", '-') && !replace("\u2212", '-')) skip("+");
  }

  size_t digits() {
    const size_t count = std::min(rest_.find_first_not_of("0123456789"), rest_.size());
    plain_ += rest_.substr(0, count);
    rest_.remove_prefix(count);
    return count;
  }

  std::string_view rest() const { return rest_; }

  /// Nothing unless all that was copied fits in a Number.
  template <class Number> std::optional<Number> value() const {
    Number number = 0;
    const char *end = plain_.data() + plain_.size();
    const std::from_chars_result read = std::from_chars(plain_.data(), end, number);
    return read.ec == std::errc() && read.ptr == end ? std::optional(number) : std::nullopt;
  }

private:
  std::string_view rest_;
  std::string plain_;
};

/// The thousands separator that `text` starts with, or nothing.
std::string_view separatorAt(std::string_view text, std::string_view otherMark) {
  for (const std::string_view separator :
       std::initializer_list<std::string_view>{otherMark, "'", "\u2019", " ", "\u00A0", "\u2009", "\u202F"})
    if (text.starts_with(separator)) return separator;
  return {};
}

/// The short cut for the usual cell: a few digits, and perhaps a decimal mark between them. Both the digits and the
/// power of ten are exact in a float, so their quotient is rounded correctly.
std::optional<Numeral> readPlain(std::string_view text, char decimalMark) {
  constexpr size_t longest = 15;
  if (text.empty() || text.size() > longest || text.front() == decimalMark || text.back() == decimalMark)
    return std::nullopt;
  int64_t digits = 0, scale = 1;
  bool hasMark = false;
  for (const char byte : text) {
    if (byte >= '0' && byte <= '9') {
      digits = digits * 10 + (byte - '0');
      if (hasMark) scale *= 10;
    } else if (byte != decimalMark || std::exchange(hasMark, true)) {
      return std::nullopt;
    }
  }
  const double value = static_cast<double>(digits) / static_cast<double>(scale);
  const auto whole = static_cast<int64_t>(value);
  return Numeral{value, whole * scale == digits ? std::optional(whole) : std::nullopt, hasMark};
}

} // namespace

std::optional<Numeral> readNumeral(std::string_view text, char decimalMark) {
  if (const std::optional<Numeral> plain = readPlain(text, decimalMark)) return plain;
  constexpr size_t groupSize = 3;
  const std::string_view otherMark = decimalMark == '.' ? "," : ".";
  Scanner scanner(trim(text));
  Numeral numeral;
  scanner.sign();
  const bool startsWithZero = scanner.rest().starts_with('0');
  const size_t digits = scanner.digits();
  const std::string_view separator = separatorAt(scanner.rest(), otherMark);
  if (!separator.empty()) {
    if (digits == 0 || digits > groupSize || startsWithZero) return std::nullopt;
    while (scanner.skip(separator))
      if (scanner.digits() != groupSize) return std::nullopt;
    numeral.isGrouped = separator == otherMark;
  }
  numeral.hasDecimalMark = scanner.replace({&decimalMark, 1}, '.');
  const size_t decimals = scanner.digits();
  // A lone comma at the end is a stray delimiter, as likely as not.
  if (digits + decimals == 0 || (numeral.hasDecimalMark && decimalMark == ',' && decimals == 0)) return std::nullopt;
  if (separator.empty() && (scanner.replace("e", 'e') || scanner.replace("E", 'e'))) {
    scanner.sign();
    if (scanner.digits() == 0) return std::nullopt;
  }
  if (!scanner.rest().empty()) return std::nullopt;
  numeral.value = scanner.value<double>();
  numeral.whole = scanner.value<int64_t>();
  // A spreadsheet writes a long number as 1.23457E+11, and so has dropped some of its digits.
  if (!numeral.whole && numeral.value && std::abs(*numeral.value) < 1e11 &&
      *numeral.value == std::floor(*numeral.value))
    numeral.whole = static_cast<int64_t>(*numeral.value);
  return numeral;
}

} // namespace slangsim::csv
