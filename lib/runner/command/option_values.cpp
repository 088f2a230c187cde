#include "runner/command/option_values.h"

#include "runner/csv/rows.h"
#include "runner/results/text.h"
#include "support/failure.h"

#include <charconv>
#include <cmath>
#include <optional>

namespace slangsim::runner {

namespace {

template <class Number> std::optional<Number> parseWhole(const std::string &text) {
  Number value{};
  const char *end = text.data() + text.size();
  auto [stop, error] = std::from_chars(text.data(), end, value);
  if (error != std::errc() || stop != end) return std::nullopt;
  return value;
}

} // namespace

uint64_t parseCount(const std::string &option, const std::string &text, uint64_t least, uint64_t most) {
  auto count = parseWhole<uint64_t>(text);
  if (count && *count >= least && *count <= most) return *count;
  throw Failure(option + " needs a whole number from " + std::to_string(least) + " to " + std::to_string(most) +
                ", not " + quote(text));
}

double parseAmount(const std::string &option, const std::string &text) {
  auto amount = parseWhole<double>(text);
  if (amount && std::isfinite(*amount) && !std::signbit(*amount)) return *amount;
  throw Failure(option + " needs a number that is not negative, not " + quote(text));
}

int parseResolution(const std::string &text) {
  constexpr int furthest = 18;
  if (auto tick = parseWhole<double>(text))
    for (int exponent = -furthest; exponent <= furthest; ++exponent)
      if (tick == parseWhole<double>("1e" + std::to_string(exponent))) return exponent;
  throw Failure("--resolution needs a power of ten from 1e-18 to 1e18, not " + quote(text));
}

execution::Assignment parseAssignment(const std::string &option, const std::string &text, const char *form) {
  size_t equals = text.find('=');
  if (equals == 0 || equals == std::string::npos) throw Failure(option + " needs " + form + ", not " + quote(text));
  return {text.substr(0, equals), text.substr(equals + 1)};
}

results::Precision parsePrecision(const std::string &text) {
  // A metric's name may itself hold "=".
  size_t equals = text.rfind('=');
  if (equals != 0 && equals != std::string::npos) {
    bool relative = text.ends_with('%');
    auto halfWidth = parseWhole<double>(text.substr(equals + 1, text.size() - equals - 1 - relative));
    if (halfWidth && std::isfinite(*halfWidth) && *halfWidth > 0) return {text.substr(0, equals), *halfWidth, relative};
  }
  throw Failure("--precision needs METRIC=P% or METRIC=AMOUNT with a number above zero, not " + quote(text));
}

results::Constraint parseConstraint(const std::string &text) {
  const size_t sign = text.find_last_of("<>");
  if (sign != std::string::npos && text.compare(sign + 1, 1, "=") == 0) {
    const std::string_view metric = csv::trim(std::string_view(text).substr(0, sign));
    const auto bound = parseWhole<double>(std::string(csv::trim(std::string_view(text).substr(sign + 2))));
    if (!metric.empty() && bound && std::isfinite(*bound))
      return {results::validUtf8(metric), text[sign] == '<', *bound};
  }
  throw Failure("--subject-to needs 'METRIC<=NUMBER' or 'METRIC>=NUMBER', in quotes for the shell, not " + quote(text));
}

void parsePeriod(const std::string &text, execution::RunSettings &settings) {
  auto time = [&](const std::string &part) {
    const auto amount = parseWhole<double>(part);
    if (amount && std::isfinite(*amount) && *amount > 0) return *amount;
    throw Failure("--period needs LENGTH or LENGTH:CYCLE, both above zero, not " + quote(text));
  };
  const size_t colon = text.find(':');
  settings.periodLength = time(text.substr(0, colon));
  settings.cycle = colon == std::string::npos ? 0 : time(text.substr(colon + 1));
}

void parseWindow(const std::string &text, observer::ObserverOptions &options) {
  size_t colon = text.find(':');
  if (colon == std::string::npos) throw Failure("--window needs FROM:TO, not " + quote(text));
  auto side = [](const std::string &time) {
    return time.empty() ? std::nullopt : std::optional(parseAmount("--window", time));
  };
  options.from = side(text.substr(0, colon));
  options.to = side(text.substr(colon + 1));
  if (options.from && options.to && *options.from > *options.to)
    throw Failure("--window " + quote(text) + " ends before it starts");
}

} // namespace slangsim::runner
