#include "runner/experiment/sweep.h"

#include "runner/results/results.h"
#include "support/failure.h"
#include "support/number_text.h"

#include <algorithm>
#include <cctype>
#include <charconv>

namespace slangsim::experiment {

namespace {

using Wide = __int128;
/// Leaves room in a Wide for a difference of two numbers.
constexpr size_t mostDigits = 36;

/// `digits` times 10 to the power `exponent`.
struct Decimal {
  bool negative = false;
  std::string digits;
  int exponent = 0;
};

std::vector<std::string> split(const std::string &text, char separator) {
  std::vector<std::string> parts;
  for (size_t start = 0; start <= text.size();) {
    size_t end = std::min(text.find(separator, start), text.size());
    std::string part = text.substr(start, end - start);
    part.erase(part.find_last_not_of(' ') + 1);
    parts.push_back(part.erase(0, part.find_first_not_of(' ')));
    start = end + 1;
  }
  return parts;
}

bool takeSign(std::string_view &text) {
  bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  return negative;
}

bool isDigits(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), [](unsigned char c) { return std::isdigit(c); });
}

std::optional<Decimal> parseDecimal(std::string_view text) {
  Decimal number{takeSign(text)};
  if (size_t mark = text.find_first_of("eE"); mark != std::string_view::npos) {
    std::string_view power = text.substr(mark + 1);
    bool negative = takeSign(power);
    if (!isDigits(power) || power.size() > 3) return std::nullopt;
    std::from_chars(power.data(), power.data() + power.size(), number.exponent);
    if (negative) number.exponent = -number.exponent;
    text = text.substr(0, mark);
  }
  number.digits = text;
  if (size_t point = text.find('.'); point != std::string_view::npos) {
    number.digits.erase(point, 1);
    number.exponent -= static_cast<int>(number.digits.size() - point);
  }
  return isDigits(number.digits) ? std::optional(number) : std::nullopt;
}

/// In units of 10 to the power `exponent`, which is no greater than the number's own.
std::optional<Wide> scaled(const Decimal &number, int exponent) {
  std::string digits = number.digits + std::string(number.exponent - exponent, '0');
  if (digits.erase(0, digits.find_first_not_of('0')).size() > mostDigits) return std::nullopt;
  Wide units = 0;
  for (char digit : digits) units = units * 10 + (digit - '0');
  return number.negative ? -units : units;
}

std::vector<std::string> rangeValues(const std::string &range, const std::string &subject) {
  std::vector<std::string> parts = split(range, ':');
  if (parts.size() == 2) parts.emplace_back("1");
  if (parts.size() != 3) throw Failure(subject + " is neither a list A,B,C nor a range FROM:TO:STEP");
  std::vector<Decimal> numbers;
  int exponent = 0;
  for (const std::string &part : parts) {
    std::optional<Decimal> number = parseDecimal(part);
    if (!number) throw Failure(subject + " is not a range FROM:TO:STEP, as " + quote(part) + " is not a number");
    exponent = std::min(exponent, number->exponent);
    numbers.push_back(*number);
  }
  auto units = [&](const Decimal &number) {
    std::optional<Wide> value = scaled(number, exponent);
    if (!value) throw Failure(subject + " has too many digits for a range; list its values");
    return *value;
  };
  Wide from = units(numbers[0]), to = units(numbers[1]), step = units(numbers[2]);
  if (step == 0) throw Failure(subject + " has a step of zero");
  if (to != from && (to < from) != (step < 0))
    throw Failure(subject + " steps away from its end; a range is FROM:TO:STEP");
  Wide steps = (to - from) / step;
  if (steps >= results::mostScenarios)
    throw Failure(subject + " gives more than " + std::to_string(results::mostScenarios) + " scenarios");
  std::vector<std::string> values;
  for (Wide i = 0; i <= steps; ++i) values.push_back(decimalText(from + i * step, exponent));
  return values;
}

} // namespace

std::vector<std::string> sweepValues(const execution::Assignment &sweep, bool numeric) {
  std::string subject = "--sweep " + quote(sweep.name + "=" + sweep.value);
  if (sweep.value.empty()) throw Failure(subject + " has no values");
  if (numeric && sweep.value.find(':') != std::string::npos) return rangeValues(sweep.value, subject);
  return split(sweep.value, ',');
}

} // namespace slangsim::experiment
