/* Random elements and orders of an array. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

slrt_value slrt_choice(slangsim_run *run, const slrt_array *array, slrt_stream *stream, slrt_where where);
/* Each element's chance is its share of the weights. */
slrt_value slrt_choice_by_floats(slangsim_run *run, const slrt_array *array, const slrt_array *weights,
                                 slrt_stream *stream, slrt_where where);
slrt_value slrt_choice_by_ints(slangsim_run *run, const slrt_array *array, const slrt_array *weights,
                               slrt_stream *stream, slrt_where where);
void slrt_shuffle(slangsim_run *run, slrt_array *array, slrt_stream *stream, slrt_where where);

SLRT_END
