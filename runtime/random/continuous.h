/* Distributions of floats. */
#pragma once

#include "random/stream.h"
#include "random/ziggurat.h"
#include "values/parameters.h"

SLRT_BEGIN

static inline double slrt_random(slangsim_run *run, slrt_stream *stream, slrt_where where) {
  (void)where;
  return slrt_unit(slrt_draw(run, stream));
}

SLRT_FAILS void slrt_fail_uniform(slangsim_run *run, double a, double b, slrt_where where);

static inline double slrt_uniform(slangsim_run *run, double a, double b, slrt_stream *stream, slrt_where where) {
  if (SLRT_UNLIKELY(!slrt_is_in_domain(SLRT_NOT_NEGATIVE, b - a))) slrt_fail_uniform(run, a, b, where);
  return a + (b - a) * slrt_unit(slrt_draw(run, stream));
}

static inline double slrt_exponential(slangsim_run *run, double mean, slrt_stream *stream, slrt_where where) {
  slrt_require(run, SLRT_POSITIVE, "exponential", "mean", mean, where);
  return mean * slrt_standard_exponential(slrt_draw(run, stream));
}

static inline double slrt_normal(slangsim_run *run, double mean, double sd, slrt_stream *stream, slrt_where where) {
  slrt_require(run, SLRT_FINITE, "normal", "mean", mean, where);
  slrt_require(run, SLRT_NOT_NEGATIVE, "normal", "sd", sd, where);
  return mean + sd * slrt_standard_normal(slrt_draw(run, stream));
}

/* `mean` and `sd` are those of the variate, not of its logarithm. */
double slrt_lognormal(slangsim_run *run, double mean, double sd, slrt_stream *stream, slrt_where where);
/* Its two steps. `variance` is that of the logarithm. */
double slrt_variance_of_log(double mean, double sd);
double slrt_lognormal_variate(double mean, double variance, uint64_t draw);

SLRT_FAILS void slrt_fail_triangular(slangsim_run *run, double low, double mode, double high, slrt_where where);

static inline double slrt_triangular(slangsim_run *run, double low, double mode, double high, slrt_stream *stream,
                                     slrt_where where) {
  const double width = high - low;
  if (SLRT_UNLIKELY(!(low <= mode && mode <= high && __builtin_isfinite(width))))
    slrt_fail_triangular(run, low, mode, high, where);
  const double u = slrt_open_unit(slrt_draw(run, stream));
  if (width == 0) return low;
  const double rising = (mode - low) / width;
  /* Both are worked out, since the side cannot be predicted. */
  const double sides[] = {high - width * __builtin_sqrt((1 - u) * (1 - rising)),
                          low + width * __builtin_sqrt(u * rising)};
  const double x = sides[u < rising];
  return x < low ? low : x > high ? high : x;
}

/* `mean` is that of all `k` stages together. */
double slrt_erlang(slangsim_run *run, int32_t k, double mean, slrt_stream *stream, slrt_where where);
double slrt_gamma(slangsim_run *run, double shape, double scale, slrt_stream *stream, slrt_where where);
double slrt_weibull(slangsim_run *run, double shape, double scale, slrt_stream *stream, slrt_where where);
double slrt_beta(slangsim_run *run, double alpha, double beta, slrt_stream *stream, slrt_where where);
/* `scale` is its least value. */
double slrt_pareto(slangsim_run *run, double shape, double scale, slrt_stream *stream, slrt_where where);

SLRT_END
