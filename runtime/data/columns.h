/* Columns of data, which the host reads. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

slrt_array *slrt_copy_numbers(slangsim_run *run, const double *numbers, size_t count, slrt_where where);
slrt_array *slrt_read_numbers(slangsim_run *run, const slrt_string *path, const slrt_string *column, slrt_where where);
slrt_array *slrt_read_strings(slangsim_run *run, const slrt_string *path, const slrt_string *column, slrt_where where);

SLRT_END
