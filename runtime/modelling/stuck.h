/* What is said at the end of a run about processes that cannot go on. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* A deadlock is an error if the run ended for lack of events, and a warning if not. Only in the first case are other
 * stuck processes warned of. A request that can never fit, and holds others up, is warned of in both. */
void slrt_report_stuck_processes(slangsim_run *run, bool out_of_events);

SLRT_END
