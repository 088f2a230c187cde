#include "scheduler/calls.h"

#include "scheduler/process.h"
#include "values/checks.h"

#include <string.h>

/* Room below the deepest call for its own frame, the runtime and the host's callbacks. */
enum { STACK_RESERVE = 256 << 10 };

static size_t segment_size(uint32_t frame_size, uint32_t call_count) {
  return sizeof(slrt_segment) + frame_size + call_count * sizeof(uint32_t);
}

void *slrt_call_in_segment(slangsim_run *run, slrt_resume_fn *resume, uint32_t frame_size, slrt_where where) {
  slrt_process_extra *extra = slrt_extra_of(run, run->current);
  const uint32_t call_count = (uint32_t)(where >> 32) + 1;
  const size_t depth = (extra->segment ? extra->segment->depth : 0) + call_count;
  if (depth > SLRT_MAX_CALL_DEPTH) slrt_fail_recursion(run, where);
  slrt_segment *segment = slrt_allocate(run, segment_size(frame_size, call_count));
  *segment = (slrt_segment){extra->segment, resume, frame_size, call_count, depth};
  run->call_sites[call_count - 1] = slrt_site_of(where);
  memcpy(slrt_calls_of(segment), run->call_sites, call_count * sizeof(uint32_t));
  *(uint32_t *)(segment + 1) = 0;
  extra->segment = segment;
  run->descended = true;
  return segment + 1;
}

void slrt_step_through_segments(slangsim_run *run, slrt_process *process) {
  for (bool going_on = true; going_on;) {
    slrt_segment *segment = process->extra ? process->extra->segment : NULL;
    run->descended = false;
    if (!segment) {
      slrt_class_of(run, process)->step(run, process);
      going_on = run->descended;
      continue;
    }
    const slrt_progress progress = segment->resume(run, segment + 1, 0);
    going_on = run->descended || progress != SLRT_SUSPENDED;
    if (progress == SLRT_SUSPENDED) continue;
    run->call_progress = progress;
    /* The calls inside this segment are forgotten, so an unhandled interrupt can show only where it landed. */
    run->unwinding_from = slrt_site_of(run->unwinding_from);
    if (segment->frame_size >= SLRT_FRAME_RESULT + sizeof run->received)
      memcpy(&run->received, (char *)(segment + 1) + SLRT_FRAME_RESULT, sizeof run->received);
    process->extra->segment = segment->outer;
    slrt_free(run, segment, segment_size(segment->frame_size, segment->call_count));
  }
}

void slrt_find_stack_limit(slangsim_run *run) {
  if (run->model->call_depth < SLRT_MAX_CALL_DEPTH) return;
  const char *here = __builtin_frame_address(0);
  if (here > run->stack_limit && here < run->stack_top) return;
  const slrt_stack stack = slrt_native_stack();
  if (!stack.bottom) return;
  run->stack_limit = stack.bottom + (stack.size / 2 < STACK_RESERVE ? stack.size / 2 : STACK_RESERVE);
  run->stack_top = stack.bottom + stack.size;
}
