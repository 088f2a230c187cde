// Pearson's test of whether samples come from a distribution.
#pragma once

#include "bare_run.h"

using Sampler = std::function<double(slangsim_run *)>;
/// The chance of a value at or below the argument.
using Cdf = std::function<double(double)>;

/// A p-value below this rejects. The seeds are fixed, so a pass is not left to luck.
inline constexpr double significance = 1e-4;

/// The lower of two p-values: over the whole range, and over the hundredth at each end, whose bins shrink outwards
/// until they expect about ten samples.
double goodnessOfFit(const Sampler &sample, const Cdf &cdf, int samples = 400'000);

Cdf uniformCdf(double low, double high);
Cdf normalCdf(double mean, double sd);
Cdf gammaCdf(double shape, double scale);
Cdf betaCdf(double alpha, double beta);
Cdf poissonCdf(double mean);
Cdf binomialCdf(double trials, double chance);
