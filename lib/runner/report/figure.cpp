#include "runner/report/figure.h"

#include "runner/results/text.h"

#include <algorithm>
#include <charconv>

namespace slangsim::report {

namespace {

std::string format(double value, std::chars_format style, int precision) {
  char text[64];
  std::string digits(text, std::to_chars(text, std::end(text), value, style, precision).ptr);
  bool roundsToZero = digits.find_first_not_of("-0.") == std::string::npos;
  return roundsToZero && digits.starts_with('-') ? digits.substr(1) : digits;
}

int magnitude(double value) { return static_cast<int>(std::floor(std::log10(std::abs(value)))); }

Figure allowingFor(double rounding, results::Estimate estimate, Figure (*figureFor)(const results::Estimate &)) {
  const bool isRounding = estimate.halfWidth < rounding;
  if (isRounding) estimate.halfWidth = rounding;
  Figure figure = figureFor(estimate);
  figure.isRounding = isRounding;
  figure.isConstant = estimate.halfWidth == 0;
  figure.excludesZero = estimate.excludesZero();
  return figure;
}

} // namespace

double roundingOf(std::string_view metric, double value) {
  for (const char *quantile : {".p50", ".p95", ".p99", ".wait_p95"})
    if (metric.ends_with(quantile)) return std::abs(value) / 100;
  return 0;
}

std::string valueText(double value) {
  if (std::isnan(value)) return "missing";
  if (std::abs(value) >= 1e5 && std::abs(value) < 1e15) return format(value, std::chars_format::fixed, 0);
  return format(value, std::chars_format::general, 6);
}

Figure figureOf(const results::Estimate &estimate) {
  double mean = estimate.mean, halfWidth = results::rounded(estimate.halfWidth, 2);
  if (std::isnan(halfWidth)) return {valueText(mean)};
  if (halfWidth == 0 || std::isinf(halfWidth)) return {valueText(mean), valueText(halfWidth)};
  // An interval this narrow shows only the rounding of the arithmetic.
  if (halfWidth < std::abs(mean) * 1e-12) return {valueText(mean), "0"};
  int decimals = std::max(0, 1 - magnitude(halfWidth));
  if (decimals <= 7 && std::max(std::abs(mean), halfWidth) < 1e15)
    return {format(mean, std::chars_format::fixed, decimals),
            format(estimate.halfWidth, std::chars_format::fixed, decimals)};
  int digits = mean == 0 ? 1 : std::max(1, magnitude(mean) - magnitude(halfWidth) + 2);
  return {format(mean, std::chars_format::general, digits), format(halfWidth, std::chars_format::general, 2)};
}

Figure figureOfDifference(const results::Estimate &difference) {
  Figure figure = figureOf(difference);
  if (difference.mean > 0) figure.mean.insert(0, "+");
  return figure;
}

Figure figureOf(const results::Summary &summary, size_t scenario, size_t metric) {
  const results::Estimate &estimate = summary.scenarios()[scenario].estimates[metric];
  return allowingFor(roundingOf(summary.metrics()[metric], estimate.mean), estimate, figureOf);
}

Figure figureOfDifference(const results::Summary &summary, size_t scenario, size_t metric) {
  const results::ScenarioSummary &own = summary.scenarios()[scenario], &first = summary.scenarios().front();
  const double larger = std::max(std::abs(own.estimates[metric].mean), std::abs(first.estimates[metric].mean));
  return allowingFor(roundingOf(summary.metrics()[metric], larger), own.differences[metric], figureOfDifference);
}

} // namespace slangsim::report
