/* Processes: making them, queueing them to run, and ending them. */
#pragma once

#include "scheduler/calls.h"
#include "scheduler/observe.h"
#include "scheduler/timers.h"

SLRT_BEGIN

static inline void slrt_prefetch_process(const slrt_process *process) {
  __builtin_prefetch(process);
  __builtin_prefetch(process + 1);
}

/* Queues the process behind all who are ready. */
static inline void slrt_make_ready(slangsim_run *run, slrt_process *process) {
  SLRT_ASSERT(process->state != SLRT_WAITING && run->ready_end != &process->next);
  process->next = NULL;
  *run->ready_end = process;
  run->ready_end = &process->next;
}

/* Someone must be ready. */
static inline slrt_process *slrt_take_ready(slangsim_run *run) {
  slrt_process *process = run->ready;
  run->ready = process->next;
  if (!run->ready) run->ready_end = &run->ready;
  return process;
}

/* Notes that a timer has come due, and gives its process. */
static inline slrt_process *slrt_timer_due(uintptr_t owner) {
  slrt_process *process = slrt_timer_process(owner);
  SLRT_ASSERT(SLRT_USES(SLRT_TRACKING) || !(owner & SLRT_TRACKED));
  __builtin_assume(process);
  if (SLRT_USES(SLRT_TRACKING) && owner & SLRT_TRACKED) {
    SLRT_ASSERT(!process->wake_reasons);
    process->timer = NULL;
    process->state = SLRT_WOKEN;
    process->wake_reasons = SLRT_TIMER_DUE;
  }
  return process;
}

/* Makes ready all that a timer stands for. */
static inline void slrt_wake_owner(slangsim_run *run, uintptr_t owner) {
  slrt_process *process = slrt_timer_due(owner);
  if (!(owner & SLRT_CHAIN)) {
    slrt_make_ready(run, process);
    return;
  }
  *run->ready_end = process;
  run->ready_end = &process->chain_end->next;
  process->chain_end = NULL;
}

/* Lets all who are ready go first. Like a delay, it is followed by returning to the scheduler. */
static inline void slrt_yield(slangsim_run *run) { slrt_make_ready(run, run->current); }

/* An `always` thread has no result, and slrt_begin_pass keeps its delay there instead. Zero until it is known. */
static inline slangsim_ticks *slrt_pass_ticks(slrt_process *thread) {
  return (slangsim_ticks *)((char *)(thread + 1) + SLRT_FRAME_RESULT);
}

/* Yields, with slrt_begin_pass as the next step. */
static inline void slrt_yield_into_pass(slangsim_run *run) {
  run->current->step = slrt_begin_pass;
  slrt_yield(run);
}

/* True if nobody is ready, so that the process may as well go straight on. That counts as a step. */
static inline bool slrt_skip_yield(slangsim_run *run) {
  if (run->ready || !run->steps_to_checkpoint) return false;
  run->steps_to_checkpoint--;
  return true;
}

/* Makes a process and queues it. The caller, who gets no reference, then stores the arguments in its frame. The class
 * has the next two facts as well, but generated code knows them as constants. */
static inline slrt_process *slrt_spawn(slangsim_run *run, uint32_t class_index, uint32_t frame_size, bool recursive,
                                       slrt_where where) {
  slrt_process *process = (slrt_process *)slrt_allocate(run, sizeof *process + frame_size);
  const slrt_process fresh = {.header = {1, SLRT_PROCESS, class_index},
                              .step = recursive ? slrt_step_through_segments : run->model->classes[class_index].step,
                              .number = ++run->processes_made};
  *process = fresh;
  *(uint32_t *)(process + 1) = 0;
  slrt_make_ready(run, process);
  if (slrt_is_observed(run)) slrt_observe_between(run, SLANGSIM_SPAWN, process, NULL, slrt_site_of(where));
  return process;
}

/* The same for a thread of main, which the run remembers. */
void slrt_spawn_thread(slangsim_run *run, uint32_t class_index);

void slrt_end_with_ties(slangsim_run *run, slrt_process *process, slrt_progress progress);

/* The current process's function has returned or unwound. */
static inline void slrt_process_end(slangsim_run *run, uint32_t frame_size, slrt_progress progress) {
  slrt_process *process = run->current;
  /* Most processes end with nothing held and nobody to tell. An interrupted one has an `extra`. */
  if (SLRT_UNLIKELY(process->header.refs > 1 || process->extra) || SLRT_WITH(SLRT_ODD_HOLDS, process->holds) ||
      slrt_is_observed(run)) {
    slrt_end_with_ties(run, process, progress);
    return;
  }
  run->current = NULL;
  slrt_free(run, process, sizeof *process + frame_size);
}

/* Does what others see of a process's end: it gives up its holds, and its joiners wake. */
void slrt_process_retire(slangsim_run *run, slrt_process *process);
void slrt_process_destroy(slangsim_run *run, slrt_process *process);
slrt_process_extra *slrt_extra_of(slangsim_run *run, slrt_process *process);

/* Fails if the process is unset. */
void slrt_check_process(slangsim_run *run, const slrt_process *process, slrt_where where);
slrt_process *slrt_self(slangsim_run *run, slrt_where where);
static inline bool slrt_alive(const slrt_process *process) { return process && !(process->marks & SLRT_ENDED); }
bool slrt_join_now(slangsim_run *run, slrt_process *process, slrt_where where);
void slrt_join_later(slangsim_run *run, slrt_process *process, uint32_t choice, slrt_where where);

SLRT_FAILS void slrt_terminate(slangsim_run *run);

SLRT_END
