/* The distribution of a set of observations. */
#pragma once

#include "random/stream.h"

SLRT_BEGIN

/* Picks a gap between neighbours in sorted order, each as likely as another, and a point evenly within it. */
double slrt_empirical_floats(slangsim_run *run, const slrt_array *observations, slrt_stream *stream, slrt_where where);
double slrt_empirical_ints(slangsim_run *run, const slrt_array *observations, slrt_stream *stream, slrt_where where);

SLRT_END
