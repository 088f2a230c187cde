#include "runner/results/estimate.h"

#include <boost/math/distributions/students_t.hpp>

namespace slangsim::results {

double studentQuantile(uint64_t degreesOfFreedom, double tail) {
  // The width of long double differs between processors.
  using Policy = boost::math::policies::policy<boost::math::policies::promote_double<false>>;
  return quantile(boost::math::students_t_distribution<double, Policy>(static_cast<double>(degreesOfFreedom)),
                  1 - tail);
}

bool Estimate::meets(const Precision &rule) const {
  if (!rule.relative) return halfWidth <= rule.halfWidth;
  return mean != 0 && halfWidth <= std::abs(mean) * rule.halfWidth / 100;
}

void Accumulator::add(double value) {
  if (std::isnan(value)) return;
  ++count_;
  if (std::isinf(value)) {
    infinite_ += value;
    return;
  }
  makeRoomFor(value);
  value *= scale_;
  const auto n = static_cast<double>(count_);
  const double step = value - mean_, shift = step / n;
  mean_ += shift;
  const double square = step * (value - mean_);
  cubes_ += shift * (square * (n - 2) - 3 * squares_);
  squares_ += square;
}

void Accumulator::makeRoomFor(double value) {
  constexpr double largest = 0x1p300;
  constexpr int settled = 250;
  if (std::abs(value * scale_) <= largest) return;
  const int shift = settled - std::ilogb(value) - std::ilogb(scale_);
  scale_ = std::ldexp(scale_, shift);
  mean_ = std::ldexp(mean_, shift);
  squares_ = std::ldexp(squares_, 2 * shift);
  cubes_ = std::ldexp(cubes_, 3 * shift);
}

Estimate Accumulator::estimate() const { return estimateWith(count_ > 1 ? studentQuantile(count_ - 1, 0.025) : NAN); }

bool Accumulator::meets(const Precision &rule) const {
  constexpr double belowEveryQuantile = 1.9599;
  const Estimate narrower = estimateWith(belowEveryQuantile);
  return narrower.isTrusted() && narrower.meets(rule) && estimate().meets(rule);
}

Estimate Accumulator::estimateWith(double quantile) const {
  if (count_ == 0) return {};
  if (infinite_ != 0) return {count_, infinite_};
  auto n = static_cast<double>(count_);
  return {count_, mean_ / scale_, quantile * std::sqrt(squares_ / (n - 1) / n) / scale_,
          cubes_ / squares_ / std::sqrt(squares_ / n)};
}

} // namespace slangsim::results
