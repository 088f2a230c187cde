/* The event loop. A model may take the usual steps in a loop of its own, which it makes of the inline functions here.
 */
#pragma once

#include "scheduler/process.h"

SLRT_BEGIN

/* With nobody ready: if a timer comes next and is alone in its instant, moves the clock there and gives its process. */
SLRT_ALWAYS_INLINE slrt_process *slrt_take_lone_timer(slangsim_run *run) {
  slrt_timers *timers = &run->timers;
  const size_t first = timers->near_count;
  const slangsim_ticks time = timers->near_times[first];
  if (SLRT_UNLIKELY(!slrt_may_move_clock(run, time) || timers->near_times[first - 1] == time) ||
      SLRT_WITH(SLRT_CHAINS, timers->near_owners[first] & SLRT_CHAIN))
    return NULL;
  SLRT_ASSERT(time >= run->now);
  run->now = time;
  return slrt_timer_due(slrt_take_near(timers).owner);
}

/* Null if what comes next is anything else. */
SLRT_ALWAYS_INLINE slrt_process *slrt_take_usual_process(slangsim_run *run) {
  return run->ready ? slrt_take_ready(run) : slrt_take_lone_timer(run);
}

/* The same, if no checkpoint is due. It becomes the current process, and its step is counted. */
static inline slrt_process *slrt_begin_usual_step(slangsim_run *run) {
  if (SLRT_UNLIKELY(!run->steps_to_checkpoint)) return NULL;
  slrt_process *process = slrt_take_usual_process(run);
  if (SLRT_UNLIKELY(!process)) return NULL;
  SLRT_ASSERT(process->state != SLRT_WAITING && !run->unsettled);
  run->steps_to_checkpoint--;
  return run->current = process;
}

static inline uint32_t slrt_class_number(const slrt_process *process) { return process->header.detail; }
static inline void slrt_take_step(slangsim_run *run, slrt_process *process) { process->step(run, process); }

/* As slrt_delay_any_float, with no call for a small model's usual delay. */
static inline bool slrt_delay_float(slangsim_run *run, double duration, slrt_where where) {
  slrt_timers *timers = &run->timers;
  const double ticks = duration * run->tick_scale + 0.5;
  const bool is_usual = slrt_from_float(ticks) - slrt_from_float(1) < slrt_from_float(0x1p62) - slrt_from_float(1);
  if (SLRT_UNLIKELY(!is_usual)) return slrt_delay_any_float(run, duration, where);
  const uint64_t time = (uint64_t)run->now + (uint64_t)(slangsim_ticks)ticks;
  if (!slrt_fits_near(timers, time)) return slrt_delay_any_float(run, duration, where);
  const slrt_timer timer = {(slangsim_ticks)time, (uintptr_t)run->current};
  __builtin_assume(timer.time < timers->horizon);
  run->delay_count++;
  if (slrt_run_ahead(run, timer.time)) return false;
  /* Taken before the insertion, the next process can start while the processor still works out this delay's length. */
  slrt_process *next =
      !run->ready && SLRT_LIKELY(timer.time > slrt_earliest_near(timers)) ? slrt_take_lone_timer(run) : NULL;
  slrt_close_chain(timers, timer.time);
  slrt_insert_near(timers, timer);
  if (next) {
    run->ready_end = &run->ready;
    slrt_make_ready(run, next);
  }
  return true;
}

/* Runs all that is due before `limit`, with the calendar's steps, and gives SLANGSIM_PAUSED or SLANGSIM_IDLE. */
slangsim_status slrt_run_until(slangsim_run *run, slangsim_ticks limit);

SLRT_END
