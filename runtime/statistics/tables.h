/* The rows of `emit`. If the host takes rows, generated code adds each cell in turn, and then ends the row. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

static inline bool slrt_takes_rows(slangsim_run *run) { return run->host.row != NULL; }
void slrt_add_cell(slangsim_run *run, slrt_value value, const slrt_type *type);
/* Hands the row to the host, and stops the run if the host refuses it. */
void slrt_end_row(slangsim_run *run, uint32_t table);

SLRT_END
