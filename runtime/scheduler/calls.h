/* Chains of calls: their depth, and the frames of recursive blocking calls.
 *
 * A blocking callee's frame normally lies inside its caller's, and resuming descends from the process's function. A
 * recursive callee's frame is a segment of its own instead. The process resumes at its innermost segment, so neither
 * time nor native stack grows with the depth. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* Starts a recursive blocking call, and gives the frame for its arguments. The caller then suspends, and is resumed
 * with the run's `call_progress` and `received` set. */
void *slrt_call_in_segment(slangsim_run *run, slrt_resume_fn *resume, uint32_t frame_size, slrt_where where);
/* The step of a process that may make such calls. */
void slrt_step_through_segments(slangsim_run *run, slrt_process *process);

/* Sets the run's `stack_limit` for the calling thread, if the model can recurse. */
void slrt_find_stack_limit(slangsim_run *run);

SLRT_END
