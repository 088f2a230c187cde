/* Run-time errors and warnings. */
#pragma once

#include "core/value.h"

SLRT_BEGIN

/* Reports an error with the time, the process and its chain of calls, and leaves the run. */
SLRT_FAILS SLRT_PRINTF(3) void slrt_fail(slangsim_run *run, slrt_where where, const char *format, ...);
SLRT_PRINTF(3) void slrt_warn(slangsim_run *run, slrt_where where, const char *format, ...);
/* True once for each site, so that a warning in a loop is given once. `*sites` is null at first, and lasts for the run.
 */
bool slrt_is_first_at(slangsim_run *run, bool **sites, uint32_t site);
/* Adds a note to the next error or warning. Past a few dozen, notes are dropped. */
SLRT_PRINTF(3) void slrt_note(slangsim_run *run, uint32_t site, const char *format, ...);

/* Leaves the run at once, from any depth of calls. */
SLRT_FAILS void slrt_leave(slangsim_run *run, slangsim_status status);

SLRT_END
