/* Chains of calls: their depth, their text in errors, and the frames of recursive blocking calls.
 *
 * A blocking callee's frame normally lies inside its caller's, and resuming descends from the process's function. A
 * recursive callee's frame is a segment of its own instead. The process resumes at its innermost segment, so neither
 * time nor native stack grows with the depth. */
#pragma once

#include "scheduler/process.h"

SLRT_BEGIN

/* The callee's frame follows it, then the calls that led from the outer segment to this one. */
typedef struct slrt_segment {
  struct slrt_segment *outer;
  slrt_resume_fn *resume;
  uint32_t frame_size, call_count;
  size_t depth; /* of all calls up to and including this one */
} slrt_segment;

/* Starts a recursive blocking call, and gives the frame for its arguments. The caller then suspends, and is resumed
 * with the run's `call_progress` and `received` set. */
void *slrt_call_in_segment(slangsim_run *run, slrt_resume_fn *resume, uint32_t frame_size, slrt_where where);
/* The step of a process that may make such calls. */
void slrt_step_through_segments(slangsim_run *run, slrt_process *process);

/* Sets the run's `stack_limit` for the calling thread, if the model can recurse. */
void slrt_find_stack_limit(slangsim_run *run);

/* Walks from the innermost call outwards. */
typedef struct slrt_call_chain {
  size_t length;
  const uint32_t *sites;
  size_t sites_left;
  const slrt_segment *segment;
} slrt_call_chain;

slrt_call_chain slrt_call_chain_from(const slangsim_run *run, slrt_where where);
uint32_t slrt_next_call(slrt_call_chain *chain);

SLRT_END
