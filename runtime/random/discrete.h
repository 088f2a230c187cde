/* Distributions of integers. */
#pragma once

#include "random/stream.h"
#include "values/parameters.h"

SLRT_BEGIN

SLRT_FAILS void slrt_fail_randint(slangsim_run *run, int64_t a, int64_t b, slrt_where where);

/* Both ends are included. */
static inline int64_t slrt_randint_long(slangsim_run *run, int64_t a, int64_t b, slrt_stream *stream,
                                        slrt_where where) {
  if (SLRT_UNLIKELY(a > b)) slrt_fail_randint(run, a, b, where);
  const uint64_t count = (uint64_t)b - (uint64_t)a + 1, draw = slrt_draw(run, stream);
  const bool is_any_long = count == 0;
  return (int64_t)((uint64_t)a + (is_any_long ? draw : slrt_below(count, draw)));
}

static inline int32_t slrt_randint_int(slangsim_run *run, int32_t a, int32_t b, slrt_stream *stream, slrt_where where) {
  return (int32_t)slrt_randint_long(run, a, b, stream, where);
}

static inline bool slrt_bernoulli(slangsim_run *run, double p, slrt_stream *stream, slrt_where where) {
  slrt_require(run, SLRT_PROBABILITY, "bernoulli", "p", p, where);
  return slrt_unit(slrt_draw(run, stream)) < p;
}

int32_t slrt_poisson(slangsim_run *run, double mean, slrt_stream *stream, slrt_where where);
int32_t slrt_binomial(slangsim_run *run, int32_t n, double p, slrt_stream *stream, slrt_where where);
/* The trials up to and including the first success. */
int32_t slrt_geometric(slangsim_run *run, double p, slrt_stream *stream, slrt_where where);

SLRT_END
