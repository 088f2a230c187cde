#include "fit.h"
#include "random/continuous.h"
#include "random/discrete.h"
#include "random/picking.h"
#include "random/ziggurat.h"

#include <catch2/catch.hpp>

#include <algorithm>
#include <cmath>

namespace {

constexpr int manySamples = 5'000'000;

template <typename Function, typename... Parameters> Sampler sampler(Function function, Parameters... parameters) {
  return [=](slangsim_run *run) { return static_cast<double>(function(run, parameters..., nullptr, 0)); };
}

/// Of the integers from 0 below `count`.
Cdf evenIntegersCdf(double count) {
  return [=](double x) { return std::clamp((std::floor(x) + 1) / count, 0.0, 1.0); };
}

using Pairs = std::initializer_list<std::pair<double, double>>;

void checkPairs(Pairs pairs, decltype(slrt_gamma) *function, const std::function<Cdf(double, double)> &cdf) {
  for (const std::pair<double, double> &parameters : pairs) {
    CAPTURE(parameters.first, parameters.second);
    CHECK(goodnessOfFit(sampler(function, parameters.first, parameters.second),
                        cdf(parameters.first, parameters.second)) > significance);
  }
}

} // namespace

TEST_CASE("the test of fit rejects distributions that are slightly wrong") {
  CHECK(goodnessOfFit(sampler(slrt_exponential, 1.02), gammaCdf(1, 1)) < significance);
  CHECK(goodnessOfFit(sampler(slrt_normal, 0, 1.01), normalCdf(0, 1)) < significance);
  CHECK(goodnessOfFit(sampler(slrt_poisson, 1000.5), poissonCdf(1000)) < significance);
  CHECK(goodnessOfFit(sampler(slrt_binomial, 50, 0.5), poissonCdf(25)) < significance);
  const Sampler withoutFarTail = [](slangsim_run *run) { return std::min(slrt_exponential(run, 1, nullptr, 0), 8.5); };
  CHECK(goodnessOfFit(withoutFarTail, gammaCdf(1, 1)) < significance);
}

TEST_CASE("random and uniform fit") {
  CHECK(goodnessOfFit(sampler(slrt_random), uniformCdf(0, 1)) > significance);
  checkPairs({{-3, 5}, {1e9, 1e9 + 1}}, slrt_uniform, uniformCdf);
}

TEST_CASE("exponential fits") {
  CHECK(goodnessOfFit(sampler(slrt_exponential, 2.5), gammaCdf(1, 2.5), manySamples) > significance);
}

TEST_CASE("normal fits") {
  CHECK(goodnessOfFit(sampler(slrt_normal, -3, 2), normalCdf(-3, 2), manySamples) > significance);
}

TEST_CASE("the ziggurats fit beyond their lowest layers") {
  // The last point of layer 0 always leads to the tail. The bits between only vary the draw.
  const auto inTail = [](slangsim_run *run) { return (slrt_draw(run, nullptr) | ~0ULL << 60) / 256 * 256; };
  const double exponentialStart = slrt_ziggurats[SLRT_EXPONENTIAL].tail, normalStart = slrt_ziggurats[SLRT_NORMAL].tail;
  CHECK(goodnessOfFit([&](slangsim_run *run) { return slrt_standard_exponential(inTail(run)) - exponentialStart; },
                      gammaCdf(1, 1)) > significance);
  const Cdf normal = normalCdf(0, 1);
  CHECK(goodnessOfFit([&](slangsim_run *run) { return std::abs(slrt_standard_normal(inTail(run))); },
                      [&](double x) { return x < normalStart ? 0 : 1 - normal(-x) / normal(-normalStart); }) >
        significance);
}

TEST_CASE("the ziggurats keep the points of their top layers that are under the curve") {
  // This layer is all wedge, so a point is kept in proportion to the height of the curve above its floor.
  for (const int which : {SLRT_EXPONENTIAL, SLRT_NORMAL}) {
    const slrt_ziggurat &ziggurat = slrt_ziggurats[which];
    const double floor = ziggurat.floors[SLRT_LAYERS - 1];
    const auto area = [&](double x) {
      return (which == SLRT_NORMAL ? std::sqrt(M_PI / 2) * std::erf(x / M_SQRT2) : -std::expm1(-x)) - floor * x;
    };
    const double width = ziggurat.layers[SLRT_LAYERS - 1].spacing * 0x1p53;
    const Sampler kept = [&](slangsim_run *run) {
      for (double x = 0;;) {
        const uint64_t draw = slrt_draw(run, nullptr) | (SLRT_LAYERS - 1);
        slrt_is_inner_point(&ziggurat, draw, &x);
        if (x == (which == SLRT_NORMAL ? slrt_outer_normal : slrt_outer_exponential)(draw)) return x;
      }
    };
    CHECK(goodnessOfFit(kept, [&](double x) { return area(std::clamp(x, 0.0, width)) / area(width); }) > significance);
  }
}

TEST_CASE("lognormal fits, and takes the mean and deviation of the variate") {
  checkPairs({{5, 2}, {1, 10}, {100, 1e-3}}, slrt_lognormal, [](double mean, double sd) -> Cdf {
    const double variance = std::log1p(sd * sd / (mean * mean));
    const Cdf ofLogarithm = normalCdf(std::log(mean) - variance / 2, std::sqrt(variance));
    return [=](double x) { return x <= 0 ? 0 : ofLogarithm(std::log(x)); };
  });
  BareRun run;
  constexpr int count = 200'000;
  double sum = 0, squares = 0;
  for (int i = 0; i < count; ++i) {
    const double x = slrt_lognormal(run, 5, 2, nullptr, 0);
    sum += x;
    squares += (x - 5) * (x - 5);
  }
  CHECK(sum / count == Approx(5).margin(0.02));
  CHECK(std::sqrt(squares / count) == Approx(2).margin(0.03));
}

TEST_CASE("triangular fits") {
  const double low = -1, high = 7, mode = GENERATE(-1, 2, 7);
  const Cdf cdf = [&](double x) {
    if (x <= low || x >= high) return x <= low ? 0.0 : 1.0;
    return x < mode ? (x - low) * (x - low) / (high - low) / (mode - low)
                    : 1 - (high - x) * (high - x) / (high - low) / (high - mode);
  };
  CHECK(goodnessOfFit(sampler(slrt_triangular, low, mode, high), cdf) > significance);
}

TEST_CASE("gamma and erlang fit") {
  checkPairs({{0.05, 1}, {0.5, 3}, {0.999, 1}, {1, 2}, {2.5, 0.1}, {5000, 1}}, slrt_gamma, gammaCdf);
  CHECK(goodnessOfFit(sampler(slrt_gamma, 1e18, 1), normalCdf(1e18, 1e9)) > significance);
  for (const int k : {1, 3, 40}) CHECK(goodnessOfFit(sampler(slrt_erlang, k, 6), gammaCdf(k, 6.0 / k)) > significance);
}

TEST_CASE("weibull fits") {
  checkPairs({{0.3, 2}, {1, 1}, {8, 100}}, slrt_weibull, [](double shape, double scale) -> Cdf {
    return [=](double x) { return x <= 0 ? 0 : -std::expm1(-std::pow(x / scale, shape)); };
  });
}

TEST_CASE("beta fits") {
  checkPairs({{0.5, 0.5}, {0.05, 3}, {1, 1}, {2, 5}, {4, 0.7}, {300, 900}}, slrt_beta, betaCdf);
  // Both gamma variates underflow here, and the result is all but 0 or 1.
  const Sampler extreme = [](slangsim_run *run) { return std::round(slrt_beta(run, 1e-310, 3e-310, nullptr, 0)); };
  CHECK(goodnessOfFit(extreme, binomialCdf(1, 0.25)) > significance);
}

TEST_CASE("pareto fits") {
  checkPairs({{0.5, 1}, {3, 20}}, slrt_pareto, [](double shape, double scale) -> Cdf {
    return [=](double x) { return x <= scale ? 0 : 1 - std::pow(scale / x, shape); };
  });
}

TEST_CASE("randint fits") {
  CHECK(goodnessOfFit(sampler(slrt_randint_int, 0, 5), evenIntegersCdf(6)) > significance);
  CHECK(goodnessOfFit(sampler(slrt_randint_int, INT32_MIN, INT32_MAX), uniformCdf(-0x1p31, 0x1p31)) > significance);
  CHECK(goodnessOfFit(sampler(slrt_randint_long, INT64_MIN, INT64_MAX), uniformCdf(-0x1p63, 0x1p63)) > significance);
}

TEST_CASE("randint has no bias when its range does not divide the generator's") {
  // Without rejection, a remainder would favour the lowest third, and a product every third value.
  constexpr int64_t low = INT64_MIN, high = (1LL << 62) - 1;
  CHECK(goodnessOfFit(sampler(slrt_randint_long, low, high), uniformCdf(-0x1p63, 0x1p62)) > significance);
  const Sampler residue = [](slangsim_run *run) {
    return static_cast<double>((static_cast<uint64_t>(slrt_randint_long(run, low, high, nullptr, 0)) - low) % 3);
  };
  CHECK(goodnessOfFit(residue, evenIntegersCdf(3)) > significance);
}

TEST_CASE("bernoulli and geometric fit") {
  const double p = GENERATE(1e-4, 0.3, 0.99);
  CHECK(goodnessOfFit(sampler(slrt_bernoulli, p), binomialCdf(1, p)) > significance);
  const Cdf trials = [&](double x) { return x < 1 ? 0 : 1 - std::pow(1 - p, std::floor(x)); };
  CHECK(goodnessOfFit(sampler(slrt_geometric, p), trials) > significance);
}

TEST_CASE("poisson fits") {
  const double mean = GENERATE(0.01, 1, 9.99, 10, 17.3, 1000, 1e5);
  CAPTURE(mean);
  CHECK(goodnessOfFit(sampler(slrt_poisson, mean), poissonCdf(mean)) > significance);
}

TEST_CASE("binomial fits") {
  for (const std::pair<double, double> &parameters :
       Pairs{{1, 0.5}, {19, 0.5}, {20, 0.5}, {12, 0.9}, {100, 0.1}, {100, 0.85}, {5000, 0.3}}) {
    const int n = static_cast<int>(parameters.first);
    const double p = parameters.second;
    CAPTURE(n, p);
    CHECK(goodnessOfFit(sampler(slrt_binomial, n, p), binomialCdf(n, p)) > significance);
  }
}

TEST_CASE("huge poisson and binomial counts approach their limits") {
  CHECK(goodnessOfFit(sampler(slrt_poisson, 2e9), normalCdf(2e9, std::sqrt(2e9))) > significance);
  CHECK(goodnessOfFit(sampler(slrt_binomial, 2'000'000'000, 0.5), normalCdf(1e9, std::sqrt(5e8))) > significance);
  CHECK(goodnessOfFit(sampler(slrt_binomial, 2'000'000'000, 2e-9), poissonCdf(4)) > significance);
  CHECK(goodnessOfFit(sampler(slrt_binomial, 2'000'000'000, 2e-8), poissonCdf(40)) > significance);
}

TEST_CASE("choice follows its weights") {
  const BareRun owner;
  const slrt_array *values = owner.array(SLRT_INT, {0, 1, 2, 3});
  CHECK(goodnessOfFit(sampler(slrt_choice, values), evenIntegersCdf(4)) > significance);
  CHECK(goodnessOfFit(sampler(slrt_choice_by_ints, values, owner.array(SLRT_INT, {1, 3, 3, 1})), binomialCdf(3, 0.5)) >
        significance);
  CHECK(goodnessOfFit(sampler(slrt_choice_by_floats, values, owner.floats({0.729, 0.243, 0.027, 0.001})),
                      binomialCdf(3, 0.1)) > significance);
}

TEST_CASE("choice never takes an element of no weight") {
  const BareRun run;
  const slrt_array *values = run.array(SLRT_INT, {0, 1, 2}), *weights = run.floats({0, 5e-324, 0});
  int ones = 0;
  for (int i = 0; i < 1000; ++i) ones += slrt_choice_by_floats(run, values, weights, nullptr, 0) == 1;
  CHECK(ones == 1000);
}

TEST_CASE("shuffle gives every order the same chance") {
  const BareRun owner;
  slrt_array *cards = slrt_array_make(owner, SLRT_INT, 4, 0);
  const Sampler rankOfOrder = [&](slangsim_run *run) {
    auto *card = static_cast<int32_t *>(cards->elements);
    for (int i = 0; i < 4; ++i) card[i] = i;
    slrt_shuffle(run, cards, nullptr, 0);
    int rank = 0;
    for (int i = 0; i < 4; ++i) {
      rank *= 4 - i;
      for (int later = i + 1; later < 4; ++later) rank += card[later] < card[i];
    }
    return rank;
  };
  CHECK(goodnessOfFit(rankOfOrder, evenIntegersCdf(24)) > significance);
}

TEST_CASE("neighbouring seeds, replications and names start on unrelated numbers") {
  const int which = GENERATE(0, 1, 2);
  const auto first = [&](uint64_t number) {
    const BareRun run(which == 0 ? number : 1, which == 1 ? number : 0);
    return slrt_random(run, which == 2 ? slrt_stream_named(run, run.string("lane" + std::to_string(number))) : nullptr,
                       0);
  };
  uint64_t next = 0;
  const Sampler gap = [&](slangsim_run *) {
    next += 2;
    return std::abs(first(next) - first(next + 1));
  };
  CHECK(goodnessOfFit(gap, betaCdf(1, 2), 50'000) > significance);
}
