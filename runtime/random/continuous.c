#include "random/continuous.h"

#include "random/portable.h"
#include "random/set_up.h"
#include "values/float_text.h"

#include <math.h>

static void require_order(slangsim_run *run, const char *function, const char *low, double low_value, const char *high,
                          double high_value, slrt_where where) {
  slrt_require(run, SLRT_FINITE, function, low, low_value, where);
  slrt_require(run, SLRT_FINITE, function, high, high_value, where);
  if (low_value > high_value)
    slrt_fail_order(run, function, low, slrt_exact(low_value).text, high, slrt_exact(high_value).text, where);
}

SLRT_FAILS static void fail_too_wide(slangsim_run *run, const char *function, double low, double high,
                                     slrt_where where) {
  slrt_fail(run, where, "the range of '%s', from %s to %s, is too wide for a float", function, slrt_exact(low).text,
            slrt_exact(high).text);
}

void slrt_fail_uniform(slangsim_run *run, double a, double b, slrt_where where) {
  require_order(run, "uniform", "a", a, "b", b, where);
  fail_too_wide(run, "uniform", a, b, where);
}

double slrt_variance_of_log(double mean, double sd) {
  const double square = (sd / mean) * (sd / mean);
  return isfinite(square) ? slrt_portable_log1p(square) : 2 * (slrt_portable_log(sd) - slrt_portable_log(mean));
}

double slrt_lognormal_variate(double mean, double variance, uint64_t draw) {
  return mean * slrt_portable_exp(sqrt(variance) * slrt_standard_normal(draw) - variance / 2);
}

double slrt_lognormal(slangsim_run *run, double mean, double sd, slrt_stream *stream, slrt_where where) {
  slrt_require(run, SLRT_POSITIVE, "lognormal", "mean", mean, where);
  slrt_require(run, SLRT_NOT_NEGATIVE, "lognormal", "sd", sd, where);
  return slrt_lognormal_variate(mean, slrt_set_up(run, slrt_variance_of_log, mean, sd), slrt_draw(run, stream));
}

void slrt_fail_triangular(slangsim_run *run, double low, double mode, double high, slrt_where where) {
  require_order(run, "triangular", "low", low, "mode", mode, where);
  require_order(run, "triangular", "mode", mode, "high", high, where);
  fail_too_wide(run, "triangular", low, high, where);
}

/* Marsaglia and Tsang's method, for a shape of 1 or more. */
static double large_gamma(double shape, uint64_t *draw) {
  const double d = shape - 1. / 3, c = 1 / (3 * sqrt(d));
  for (;;) {
    const double x = slrt_standard_normal(slrt_expand(draw)), u = slrt_open_unit(slrt_expand(draw));
    const double w = c * x, square = x * x;
    if (w <= -1) continue;
    /* Their 1 - v + log(v), for v = (1 + w)^3, is written so that little cancels when the shape is large. */
    if (u < 1 - 0.0331 * square * square ||
        slrt_portable_log(u) < square / 2 + d * (3 * (slrt_portable_log1p(w) - w) - w * w * (3 + w)))
      return d * ((1 + w) * (1 + w) * (1 + w));
  }
}

/* A gamma variate is `factor` times exp(-`decay` / shape). For a small shape that underflows, where its parts do not.
 */
typedef struct gamma_parts {
  double factor, decay;
} gamma_parts;

static gamma_parts split_gamma(double shape, uint64_t draw) {
  if (shape >= 1) return (gamma_parts){large_gamma(shape, &draw), 0};
  const double factor = large_gamma(shape + 1, &draw);
  return (gamma_parts){factor, slrt_standard_exponential(slrt_expand(&draw))};
}

static double standard_gamma(double shape, uint64_t draw) {
  const gamma_parts parts = split_gamma(shape, draw);
  return parts.decay == 0 ? parts.factor : parts.factor * slrt_portable_exp(-parts.decay / shape);
}

static void require_shape_and_scale(slangsim_run *run, const char *function, double shape, double scale,
                                    slrt_where where) {
  slrt_require(run, SLRT_POSITIVE, function, "shape", shape, where);
  slrt_require(run, SLRT_POSITIVE, function, "scale", scale, where);
}

double slrt_erlang(slangsim_run *run, int32_t k, double mean, slrt_stream *stream, slrt_where where) {
  slrt_require(run, SLRT_POSITIVE, "erlang", "k", k, where);
  slrt_require(run, SLRT_POSITIVE, "erlang", "mean", mean, where);
  return mean / k * standard_gamma(k, slrt_draw(run, stream));
}

double slrt_gamma(slangsim_run *run, double shape, double scale, slrt_stream *stream, slrt_where where) {
  require_shape_and_scale(run, "gamma", shape, scale, where);
  return scale * standard_gamma(shape, slrt_draw(run, stream));
}

double slrt_weibull(slangsim_run *run, double shape, double scale, slrt_stream *stream, slrt_where where) {
  require_shape_and_scale(run, "weibull", shape, scale, where);
  return scale * slrt_portable_exp(slrt_portable_log(slrt_standard_exponential(slrt_draw(run, stream))) / shape);
}

/* X / (X + Y), for gamma variates X and Y. */
double slrt_beta(slangsim_run *run, double alpha, double beta, slrt_stream *stream, slrt_where where) {
  slrt_require(run, SLRT_POSITIVE, "beta", "alpha", alpha, where);
  slrt_require(run, SLRT_POSITIVE, "beta", "beta", beta, where);
  uint64_t draw = slrt_draw(run, stream);
  const gamma_parts x = split_gamma(alpha, slrt_expand(&draw));
  const gamma_parts y = split_gamma(beta, slrt_expand(&draw));
  const double least = alpha < beta ? alpha : beta;
  if (least >= 1) return 1 / (1 + y.factor / x.factor);
  const double exponent = (x.decay * (least / alpha) - y.decay * (least / beta)) / least;
  return 1 / (1 + y.factor * slrt_portable_exp(exponent) / x.factor);
}

double slrt_pareto(slangsim_run *run, double shape, double scale, slrt_stream *stream, slrt_where where) {
  require_shape_and_scale(run, "pareto", shape, scale, where);
  return scale * slrt_portable_exp(slrt_standard_exponential(slrt_draw(run, stream)) / shape);
}
