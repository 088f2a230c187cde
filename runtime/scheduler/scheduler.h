/* The event loop. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* Runs all that is due before `limit`, with the calendar's steps, and gives SLANGSIM_PAUSED or SLANGSIM_IDLE. */
slangsim_status slrt_run_until(slangsim_run *run, slangsim_ticks limit);

SLRT_END
