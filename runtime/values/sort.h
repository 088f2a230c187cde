/* Sorting arrays of numbers or strings. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* Stable and rising, with NaN last. */
void slrt_array_sort(slangsim_run *run, slrt_array *array);
/* The same by keys, of which there must be one for each element. */
void slrt_sort_by_keys(slangsim_run *run, slrt_array *array, const slrt_array *keys, slrt_where where);
/* The first element with the least or greatest key. An empty array, or a key that is NaN, fails the run. */
slrt_value slrt_min_by_keys(slangsim_run *run, const slrt_array *array, const slrt_array *keys, slrt_where where);
slrt_value slrt_max_by_keys(slangsim_run *run, const slrt_array *array, const slrt_array *keys, slrt_where where);

SLRT_END
