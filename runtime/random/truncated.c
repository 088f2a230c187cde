/* Robert's rejection methods (1995). Each accepts about half of its proposals or more, wherever the bounds lie. */
#include "random/truncated.h"

#include "random/continuous.h"
#include "random/portable.h"
#include "random/set_up.h"
#include "values/float_text.h"

#include <math.h>

/* True with chance exp(-`cost`). */
static bool survives(double cost, uint64_t *state) { return slrt_standard_exponential(slrt_expand(state)) >= cost; }

/* How far a standard normal variate lies beyond `start`, which is not negative, given that it is `width` at most. */
static double tail_excess(double start, double width, uint64_t *state) {
  if (isinf(start)) return 0;
  const double peak = 2 / (start + sqrt(start * start + 4)), rate = start + peak;
  for (;;) {
    if (width * rate < 1) {
      const double excess = width * slrt_unit(slrt_expand(state));
      if (survives(excess * (start + excess / 2), state)) return excess;
    } else {
      const double excess = slrt_standard_exponential(slrt_expand(state)) / rate;
      if (excess <= width && survives((excess - peak) * (excess - peak) / 2, state)) return excess;
    }
  }
}

/* A standard normal variate between bounds that lie on either side of 0. */
static double around_zero(double low, double high, uint64_t *state) {
  const double widest_for_uniform = 2.5;
  for (;;) {
    if (high - low < widest_for_uniform) {
      const double z = low + (high - low) * slrt_unit(slrt_expand(state));
      if (survives(z * z / 2, state)) return z;
    } else {
      const double z = slrt_standard_normal(slrt_expand(state));
      if (z >= low && z <= high) return z;
    }
  }
}

/* For a `draw` that missed the bounds. A tail is measured from its bound, so that no digits cancel far out. */
static double redraw_normal(double mean, double sd, double low, double high, uint64_t draw) {
  uint64_t state = ~draw; /* the ziggurat may have expanded `draw` itself, on its way to missing */
  if (low == high) return low;
  if (low >= mean) return low + sd * tail_excess((low - mean) / sd, (high - low) / sd, &state);
  if (high <= mean) return high - sd * tail_excess((mean - high) / sd, (high - low) / sd, &state);
  return mean + sd * around_zero((low - mean) / sd, (high - mean) / sd, &state);
}

static double clamp(double x, double low, double high) { return x < low ? low : x > high ? high : x; }

static void require_bounds(slangsim_run *run, const char *function, double mean, double sd, double low, double high,
                           slrt_where where) {
  slrt_require(run, SLRT_NOT_NEGATIVE, function, "sd", sd, where);
  if (low != -INFINITY) slrt_require(run, SLRT_FINITE, function, "low", low, where);
  if (high != INFINITY) slrt_require(run, SLRT_FINITE, function, "high", high, where);
  if (low > high) slrt_fail_order(run, function, "low", slrt_exact(low).text, "high", slrt_exact(high).text, where);
  if (sd == 0 && (mean < low || mean > high))
    slrt_fail(run, where, "'sd' of '%s' is 0, so its one value is %s, but that is not from %s to %s", function,
              slrt_exact(mean).text, slrt_exact(low).text, slrt_exact(high).text);
}

double slrt_truncated_normal(slangsim_run *run, double mean, double sd, double low, double high, slrt_stream *stream,
                             slrt_where where) {
  slrt_require(run, SLRT_FINITE, "normal", "mean", mean, where);
  require_bounds(run, "normal", mean, sd, low, high, where);
  const uint64_t draw = slrt_draw(run, stream);
  const double x = mean + sd * slrt_standard_normal(draw);
  return x >= low && x <= high ? x : clamp(redraw_normal(mean, sd, low, high, draw), low, high);
}

double slrt_truncated_lognormal(slangsim_run *run, double mean, double sd, double low, double high, slrt_stream *stream,
                                slrt_where where) {
  slrt_require(run, SLRT_POSITIVE, "lognormal", "mean", mean, where);
  require_bounds(run, "lognormal", mean, sd, low, high, where);
  if (high <= 0) slrt_fail_domain(run, SLRT_POSITIVE, "lognormal", "high", high, where);
  const uint64_t draw = slrt_draw(run, stream);
  const double variance = slrt_set_up(run, slrt_variance_of_log, mean, sd),
               x = slrt_lognormal_variate(mean, variance, draw);
  if (x >= low && x <= high) return x;
  if (variance == 0) return clamp(x, low, high); /* `sd` is too small to show */
  const double logarithm =
      redraw_normal(slrt_portable_log(mean) - variance / 2, sqrt(variance),
                    low > 0 ? slrt_portable_log(low) : -INFINITY, isinf(high) ? high : slrt_portable_log(high), draw);
  return clamp(slrt_portable_exp(logarithm), low, high);
}
