/* Distributions of floats. */
#pragma once

#include "random/parameters.h"
#include "random/stream.h"
#include "random/ziggurat.h"

SLRT_BEGIN

static inline double slrt_exponential(slangsim_run *run, double mean, slrt_stream *stream, slrt_where where) {
  slrt_require(run, SLRT_POSITIVE, "exponential", "mean", mean, where);
  return mean * slrt_standard_exponential(slrt_draw(run, stream));
}

SLRT_END
