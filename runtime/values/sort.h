/* Sorting arrays of numbers or strings. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* Stable and rising, with NaN last. */
void slrt_array_sort(slangsim_run *run, slrt_array *array);

SLRT_END
