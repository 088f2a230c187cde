// The truncated and empirical samplers.
#include "fit.h"
#include "random/continuous.h"
#include "random/empirical.h"
#include "random/truncated.h"

#include <catch2/catch.hpp>

#include <algorithm>
#include <cmath>

namespace {

constexpr int samples = 100'000;
constexpr double inf = INFINITY;

/// Of a standard normal variate between bounds. It works in the nearer tail, where no digits cancel.
double truncatedCdf(double z, double low, double high) {
  if (high < -low) return 1 - truncatedCdf(-z, -high, -low);
  const auto above = [](long double x) { return std::erfc(x / std::sqrt(2.0L)); };
  return static_cast<double>((above(low) - above(std::clamp(z, low, high))) / (above(low) - above(high)));
}

Sampler normal(double mean, double sd, double low, double high) {
  return [=](slangsim_run *run) { return slrt_truncated_normal(run, mean, sd, low, high, nullptr, 0); };
}

} // namespace

TEST_CASE("a truncated normal fits, wherever its bounds lie") {
  const auto [low, high] = GENERATE(table<double, double>({{-1, inf},
                                                           {-inf, 0.5},
                                                           {-0.5, 1.9},
                                                           {-0.1, 2.5},
                                                           {0, inf},
                                                           {0, 0.9},
                                                           {1, 1.6},
                                                           {1, 1.7},
                                                           {-inf, -3},
                                                           {-4.2, -4},
                                                           {8, inf},
                                                           {100, 100.02},
                                                           {100, 100.005}}));
  CAPTURE(low, high);
  const Cdf cdf = [low = low, high = high](double x) { return truncatedCdf((x - 10) / 2, low, high); };
  CHECK(goodnessOfFit(normal(10, 2, 10 + 2 * low, 10 + 2 * high), cdf, samples) > significance);
}

TEST_CASE("the test of fit rejects a normal that is clamped, or has an exponential tail") {
  const Cdf cdf = [](double x) { return truncatedCdf(x, 2, inf); };
  CHECK(goodnessOfFit([](slangsim_run *run) { return std::max(2.0, slrt_normal(run, 0, 1, nullptr, 0)); }, cdf,
                      samples) < significance);
  CHECK(goodnessOfFit([](slangsim_run *run) { return 2 + slrt_exponential(run, 0.373, nullptr, 0); }, cdf, samples) <
        significance);
}

TEST_CASE("a normal's far tail is exponential, to the last digits") {
  for (const double distance : {1e6, 1e100, 1e200})
    CHECK(goodnessOfFit(
              normal(-distance, 1, 0, inf), [=](double x) { return -std::expm1(-std::max(x, 0.0) * distance); },
              samples) > significance);
}

TEST_CASE("a truncated lognormal fits") {
  const auto [low, high] = GENERATE(table<double, double>({{0, 4}, {-1, 0.01}, {5, 7}, {3, 30}, {1e6, inf}}));
  CAPTURE(low, high);
  const double variance = std::log1p(0.25);
  const auto z = [=](double x) { return (std::log(std::max(x, 0.0) / 6) + variance / 2) / std::sqrt(variance); };
  CHECK(goodnessOfFit([low = low, high = high](
                          slangsim_run *run) { return slrt_truncated_lognormal(run, 6, 3, low, high, nullptr, 0); },
                      [&, low = low, high = high](double x) { return truncatedCdf(z(x), z(low), z(high)); },
                      samples) > significance);
}

TEST_CASE("bounds change only the draws that fall outside them, and take no further number") {
  const BareRun bounded, whole;
  for (int i = 0; i < 5000; ++i) {
    const double x = slrt_normal(whole, 5, 2, nullptr, 0), y = slrt_lognormal(whole, 5, 2, nullptr, 0);
    const double boundedX = slrt_truncated_normal(bounded, 5, 2, 4, 7, nullptr, 0);
    const double boundedY = slrt_truncated_lognormal(bounded, 5, 2, 4, 7, nullptr, 0);
    REQUIRE((boundedX == x) == (x >= 4 && x <= 7));
    REQUIRE((boundedY == y) == (y >= 4 && y <= 7));
  }
}

TEST_CASE("extreme parameters give a value within the bounds") {
  const BareRun run;
  const double sizes[] = {5e-324, 1e-300, 1e-9, 1, 1 + 0x1p-52, 1e9, 1e300, 1.7e308};
  for (const double mean : sizes)
    for (const double sd : sizes)
      for (const double low : sizes)
        for (const double high : sizes) {
          if (low > high) continue;
          for (const double x : {slrt_truncated_normal(run, mean, sd, low, high, nullptr, 0),
                                 slrt_truncated_normal(run, -mean, sd, low, high, nullptr, 0),
                                 slrt_truncated_lognormal(run, mean, sd, low, high, nullptr, 0)})
            if (!(x >= low && x <= high)) FAIL(mean << " " << sd << " " << low << " " << high << " gave " << x);
        }
  CHECK(slrt_truncated_normal(run, 0, 1, 3, 3, nullptr, 0) == 3);
}

TEST_CASE("empirical spreads an equal share over each gap") {
  const BareRun owner;
  const slrt_array *floats = owner.floats({10, 1, 4, 2}), *ints = owner.array(SLRT_INT, {10, 1, 4, 2});
  const Cdf cdf = [](double x) { return (uniformCdf(1, 2)(x) + uniformCdf(2, 4)(x) + uniformCdf(4, 10)(x)) / 3; };
  CHECK(goodnessOfFit([=](slangsim_run *run) { return slrt_empirical_floats(run, floats, nullptr, 0); }, cdf, samples) >
        significance);
  CHECK(goodnessOfFit([=](slangsim_run *run) { return slrt_empirical_ints(run, ints, nullptr, 0); }, cdf, samples) >
        significance);
}

TEST_CASE("empirical takes one number, and follows arrays that change") {
  const BareRun run, twin;
  std::vector<slrt_array *> arrays(3000);
  for (slrt_array *&array : arrays) array = run.floats({1, 0});
  for (const double top : {1, 8})
    for (slrt_array *array : arrays) {
      slrt_empirical_floats(run, array, nullptr, 0);
      slrt_draw(twin, nullptr);
      slrt_set_element(array, 0, slrt_from_float(top));
      REQUIRE(slrt_empirical_floats(run, array, nullptr, 0) == top * slrt_random(twin, nullptr, 0));
    }
}

TEST_CASE("empirical frees its copies of an array that has changed") {
  const BareRun run;
  slrt_array *array = run.floats({1, 0});
  const auto bytesAfter = [&](int changes) {
    for (int i = 0; i < changes; ++i) {
      slrt_set_element(array, 0, slrt_from_float(i));
      slrt_empirical_floats(run, array, nullptr, 0);
      slrt_empirical_floats(run, array, nullptr, 0);
    }
    return static_cast<slangsim_run *>(run)->heap.reserved;
  };
  const size_t early = bytesAfter(10);
  CHECK(bytesAfter(20'000) == early);
}
