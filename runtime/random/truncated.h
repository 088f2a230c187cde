/* Distributions of floats that keep between bounds, either of which may be infinite.
 *
 * A draw that the whole distribution would have put within the bounds is left as it is. */
#pragma once

#include "random/stream.h"

SLRT_BEGIN

/* `mean` and `sd` are those of the whole distribution. */
double slrt_truncated_normal(slangsim_run *run, double mean, double sd, double low, double high, slrt_stream *stream,
                             slrt_where where);
double slrt_truncated_lognormal(slangsim_run *run, double mean, double sd, double low, double high, slrt_stream *stream,
                                slrt_where where);

SLRT_END
