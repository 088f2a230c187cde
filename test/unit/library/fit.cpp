#include "fit.h"

#include <boost/math/special_functions/beta.hpp>
#include <boost/math/special_functions/gamma.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace {

namespace math = boost::math;
namespace policies = math::policies;
constexpr policies::policy<policies::overflow_error<policies::ignore_error>, policies::promote_double<false>> inDoubles;

constexpr double tailShare = 0.01, fewestExpected = 10;

/// The least float whose `cdf` reaches `chance`, by bisecting the floats in the order of their bits.
double quantile(const Cdf &cdf, double chance) {
  const auto ranked = [](int64_t rank) { return rank < 0 ? -slrt_to_float(-rank) : slrt_to_float(rank); };
  int64_t above = static_cast<int64_t>(slrt_from_float(1e100)), below = -above;
  while (below + 1 < above) {
    const int64_t middle = std::midpoint(below, above);
    (cdf(ranked(middle)) >= chance ? above : below) = middle;
  }
  return ranked(above);
}

struct Bin {
  /// Its highest value, and the chances of one at or below that and of one within it.
  double top, chanceBelow, chance;
  int count = 0;
};

std::vector<Bin> makeBins(const Cdf &cdf, int samples) {
  const double leastChance = fewestExpected / samples;
  std::vector<double> cuts;
  for (int i = 1; i < 50; ++i) cuts.push_back(i / 50.0);
  for (int halvings = 0; std::ldexp(tailShare, -halvings) >= leastChance; ++halvings)
    cuts.insert(cuts.end(), {std::ldexp(tailShare, -halvings), 1 - std::ldexp(tailShare, -halvings)});
  std::ranges::sort(cuts);
  std::vector<Bin> bins;
  double covered = 0;
  for (const double cut : cuts) {
    if (cut <= covered) continue;
    const double top = quantile(cdf, cut);
    // Where the distribution jumps, the value just below the jump ends a bin too.
    for (const double end : {std::nextafter(top, -INFINITY), top}) {
      const double below = cdf(end);
      if (below - covered < leastChance / 2 || 1 - below < leastChance / 2) continue;
      bins.push_back({end, below, below - covered});
      covered = below;
    }
  }
  bins.push_back({INFINITY, 1, 1 - covered});
  return bins;
}

/// A plain loop, since this file is not optimised.
Bin &binFor(Bin *first, size_t count, double value) {
  for (size_t half = count / 2; half; count -= half, half = count / 2)
    if (value > first[half - 1].top) first += half;
  return *first;
}

double chiSquareTail(double statistic, double degrees) {
  return degrees > 0 ? math::gamma_q(degrees / 2, statistic / 2, inDoubles) : 1;
}

} // namespace

double goodnessOfFit(const Sampler &sample, const Cdf &cdf, int samples) {
  std::vector<Bin> bins = makeBins(cdf, samples);
  BareRun run;
  for (int i = 0; i < samples; ++i) {
    const double value = sample(run);
    if (std::isnan(value)) return 0;
    ++binFor(bins.data(), bins.size(), value).count;
  }
  double whole = 0, tails = 0, tailBins = 0;
  for (const Bin &bin : bins) {
    const double expected = bin.chance * samples, term = std::pow(bin.count - expected, 2) / expected;
    const bool inTail = bin.chanceBelow < 1.01 * tailShare || bin.chanceBelow - bin.chance > 1 - 1.01 * tailShare;
    whole += term;
    tails += inTail ? term : 0;
    tailBins += inTail;
  }
  // With one bin, nothing has been tested.
  if (bins.size() < 2) return 0;
  return std::min(chiSquareTail(whole, static_cast<double>(bins.size() - 1)), chiSquareTail(tails, tailBins));
}

Cdf uniformCdf(double low, double high) {
  return [=](double x) { return std::clamp((x - low) / (high - low), 0.0, 1.0); };
}

Cdf normalCdf(double mean, double sd) {
  return [=](double x) { return std::erfc((mean - x) / sd / M_SQRT2) / 2; };
}

Cdf gammaCdf(double shape, double scale) {
  return [=](double x) { return x <= 0 ? 0 : math::gamma_p(shape, x / scale, inDoubles); };
}

Cdf betaCdf(double alpha, double beta) {
  return [=](double x) { return math::ibeta(alpha, beta, std::clamp(x, 0.0, 1.0), inDoubles); };
}

Cdf poissonCdf(double mean) {
  return [=](double x) { return x < 0 ? 0 : math::gamma_q(std::floor(x) + 1, mean, inDoubles); };
}

Cdf binomialCdf(double trials, double chance) {
  return [=](double x) {
    const double k = std::floor(x);
    return k < 0 ? 0 : k >= trials ? 1 : math::ibetac(k + 1, trials - k, chance, inDoubles);
  };
}
