/* Pictures of a grid, which the host draws. Without a display, the cells are not looked at. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

void slrt_show_ints(slangsim_run *run, const slrt_array *cells, int32_t width, int32_t cell_size, double seconds,
                    slrt_where where);
void slrt_show_bytes(slangsim_run *run, const slrt_array *cells, int32_t width, int32_t cell_size, double seconds,
                     slrt_where where);

SLRT_END
