/* The lines of a text file, which the host reads. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

slrt_array *slrt_read_lines(slangsim_run *run, const slrt_string *path, slrt_where where);

SLRT_END
