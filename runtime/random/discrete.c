/* Poisson and binomial counts with a small mean come from walking up the distribution. Larger ones take constant time,
 * by Hörmann's transformed rejection with squeeze (PTRS and BTRS), whose constants and letters are kept here. */
#include "random/discrete.h"

#include "random/portable.h"
#include "random/set_up.h"
#include "random/ziggurat.h"
#include "values/float_text.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

enum { LEAST_MEAN_FOR_REJECTION = 10, LARGEST_POISSON_MEAN = 2000000000 };

void slrt_fail_randint(slangsim_run *run, int64_t a, int64_t b, slrt_where where) {
  char low[SLRT_FLOAT_TEXT_SIZE], high[SLRT_FLOAT_TEXT_SIZE];
  snprintf(low, sizeof low, "%" PRId64, a);
  snprintf(high, sizeof high, "%" PRId64, b);
  slrt_fail_order(run, "randint", "a", low, "b", high, where);
}

/* log(k! / base^k) + base. Its large terms cancel exactly, so it stays accurate for any `k` near a large `base`. */
static double scaled_log_factorial(double k, double base) {
  enum { LEAST_FOR_STIRLING = 16 };
  if (k < LEAST_FOR_STIRLING) {
    double product = 1;
    for (int i = 2; i <= (int)k; i++) product *= i;
    return slrt_portable_log(product) - k * slrt_portable_log(base) + base;
  }
  const double r = 1 / (k * k), series = (1. / 12 - r * (1. / 360 - r * (1. / 1260 - r / 1680))) / k;
  return k * slrt_portable_log1p((k - base) / base) - (k - base) + slrt_portable_log(2 * M_PI * k) / 2 + series;
}

/* The shape under which candidates are drawn. */
typedef struct hat {
  double a, b, centre, alpha, v_r;
} hat;

typedef struct candidate {
  double k, height;
  bool is_sure;
} candidate;

/* The stream's own draw picks the first candidate, so that a larger mean tends to give a larger count. */
static candidate propose(const hat *shape, uint64_t *draw, bool mirrored) {
  const double u = slrt_open_unit(mirrored ? ~*draw : *draw) - 0.5, v = slrt_open_unit(slrt_expand(draw)),
               us = 0.5 - fabs(u);
  *draw = slrt_expand(draw);
  return (candidate){.k = floor((2 * shape->a / us + shape->b) * u + shape->centre),
                     .height = v * shape->alpha / (shape->a / (us * us) + shape->b),
                     .is_sure = us >= 0.07 && v <= shape->v_r};
}

static int32_t large_poisson(double mean, uint64_t draw) {
  const double b = 0.931 + 2.53 * sqrt(mean);
  const hat shape = {-0.059 + 0.02483 * b, b, mean + 0.43, 1.1239 + 1.1328 / (b - 3.4), 0.9277 - 3.6224 / (b - 2)};
  for (;;) {
    const candidate next = propose(&shape, &draw, false);
    if (next.k < 0 || next.k > INT32_MAX) continue;
    if (next.is_sure || slrt_portable_log(next.height) <= -scaled_log_factorial(next.k, mean)) return (int32_t)next.k;
  }
}

/* The chance of 0 is `first`, and each next one's is the last times (`start` - k * `step`) / (k + 1). */
static int32_t walk_up(double first, double start, double step, int32_t last, uint64_t draw) {
  const double negligible = 0x1p-60; /* rounding may leave a little of `u` over, which must not run on for ever */
  double u = slrt_unit(draw), chance = first;
  int32_t k = 0;
  for (; u >= chance && chance > negligible && k < last; k++) {
    u -= chance;
    chance *= (start - k * step) / (k + 1);
  }
  return k;
}

static double decay(double rate, double time) { return slrt_portable_exp(-rate * time); }
static double log_chance_of_none(double n, double p) { return n * slrt_portable_log1p(-p); }
static double chance_of_none(double n, double p) { return slrt_portable_exp(log_chance_of_none(n, p)); }

int32_t slrt_poisson(slangsim_run *run, double mean, slrt_stream *stream, slrt_where where) {
  slrt_require(run, SLRT_NOT_NEGATIVE, "poisson", "mean", mean, where);
  if (mean > LARGEST_POISSON_MEAN)
    slrt_fail(run, where, "'mean' of 'poisson' is %s, but must be at most %d for the result to fit in an int",
              slrt_exact(mean).text, LARGEST_POISSON_MEAN);
  const uint64_t draw = slrt_draw(run, stream);
  if (mean >= LEAST_MEAN_FOR_REJECTION) return large_poisson(mean, draw);
  return walk_up(slrt_set_up(run, decay, mean, 1), mean, 0, INT32_MAX, draw);
}

/* The logarithm of the chance of `k`, but for a term that does not depend on it. */
static double binomial_log_weight(double k, int32_t n, double mean) {
  return -scaled_log_factorial(k, mean) - scaled_log_factorial(n - k, n - mean);
}

static int32_t large_binomial(int32_t n, double p, uint64_t draw, bool mirrored) {
  const double mean = n * p, sd = sqrt(mean * (1 - p)), b = 1.15 + 2.53 * sd, mode = floor(mean + p);
  const hat shape = {-0.0873 + 0.0248 * b + 0.01 * p, b, mean + 0.5, (2.83 + 5.1 / b) * sd, 0.92 - 4.2 / b};
  for (;;) {
    const candidate next = propose(&shape, &draw, mirrored);
    if (next.k < 0 || next.k > n) continue;
    if (next.is_sure ||
        slrt_portable_log(next.height) <= binomial_log_weight(next.k, n, mean) - binomial_log_weight(mode, n, mean))
      return (int32_t)next.k;
  }
}

/* `p` is at most a half. */
static int32_t rare_successes(slangsim_run *run, int32_t n, double p, uint64_t draw, bool mirrored) {
  if (n * p >= LEAST_MEAN_FOR_REJECTION) return large_binomial(n, p, draw, mirrored);
  const double odds = p / (1 - p);
  return walk_up(slrt_set_up(run, chance_of_none, n, p), n * odds, odds, n, mirrored ? ~draw : draw);
}

int32_t slrt_binomial(slangsim_run *run, int32_t n, double p, slrt_stream *stream, slrt_where where) {
  slrt_require(run, SLRT_NOT_NEGATIVE, "binomial", "n", n, where);
  slrt_require(run, SLRT_PROBABILITY, "binomial", "p", p, where);
  const uint64_t draw = slrt_draw(run, stream);
  /* Failures are counted in mirror image, so that a high draw means many successes for any `p`. */
  return p <= 0.5 ? rare_successes(run, n, p, draw, false) : n - rare_successes(run, n, 1 - p, draw, true);
}

int32_t slrt_geometric(slangsim_run *run, double p, slrt_stream *stream, slrt_where where) {
  if (!(p > 0 && p <= 1))
    slrt_fail(run, where, "'p' of 'geometric' is %s, but must be above 0 and at most 1", slrt_exact(p).text);
  const double failures =
      slrt_standard_exponential(slrt_draw(run, stream)) / -slrt_set_up(run, log_chance_of_none, 1, p);
  if (failures >= INT32_MAX)
    slrt_fail(run, where, "'p' of 'geometric' is %s, and the number of trials drawn does not fit in an int",
              slrt_exact(p).text);
  return (int32_t)failures + 1;
}
