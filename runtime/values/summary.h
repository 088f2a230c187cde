/* Questions about an array's elements. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* The first index whose element is `==` to `value`, or -1. */
int32_t slrt_array_index_of(const slrt_array *array, slrt_value value);
bool slrt_array_contains(const slrt_array *array, slrt_value value);

/* Of numbers or strings. NaN if any element is; an empty array fails the run. */
slrt_value slrt_array_min(slangsim_run *run, const slrt_array *array, slrt_where where);
slrt_value slrt_array_max(slangsim_run *run, const slrt_array *array, slrt_where where);

/* A sum of integers fails the run only if the total does not fit. */
int32_t slrt_sum_bytes(slangsim_run *run, const slrt_array *array, slrt_where where);
int32_t slrt_sum_ints(slangsim_run *run, const slrt_array *array, slrt_where where);
int64_t slrt_sum_longs(slangsim_run *run, const slrt_array *array, slrt_where where);
double slrt_sum_floats(const slrt_array *array);

/* NaN for an empty array. */
double slrt_mean_bytes(const slrt_array *array);
double slrt_mean_ints(const slrt_array *array);
double slrt_mean_longs(const slrt_array *array);
double slrt_mean_floats(const slrt_array *array);

SLRT_END
