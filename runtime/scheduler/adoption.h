/* How processes move from a model's quick code to its optimised code. Frames are the same in both. */
#pragma once

#include "scheduler/process.h"

SLRT_BEGIN

/* Starts each step function of quick code, which is `caller`. True if the step has been taken by newer code. */
bool slrt_step_in_newer_code(slangsim_run *run, slrt_process *process, slrt_step_fn *caller);

SLRT_END
