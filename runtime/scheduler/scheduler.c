#include "scheduler/scheduler.h"

#include "core/clock.h"
#include "scheduler/parallel.h"

#include <inttypes.h>

/* The loop looks up from its work once in this many steps. */
enum { STEPS_PER_CHECKPOINT = 1024, SPINNERS_SHOWN = 8 };

SLRT_FAILS static void fail_time_stands_still(slangsim_run *run) {
  if (run->rounded_away_site)
    slrt_note(
        run, run->rounded_away_site,
        "this delay is less than the clock's tick of %g and takes no time, so now() may never reach the time that a "
        "loop waits for; in place of such a loop write 'if (now() < t) #(t - now());'",
        slrt_to_time(run, 1));
  const slrt_process *other = run->ready;
  for (int shown = 0; other && shown < SPINNERS_SHOWN; other = other->next, shown++)
    slrt_note(run, slrt_class_of(run, other)->site, SLRT_PROCESS_FORMAT " is ready to run too",
              SLRT_PROCESS_ARGUMENTS(run, other));
  if (run->previous_spinner && run->previous_spinner != slrt_class_of(run, run->current) && !run->ready)
    slrt_note(run, run->previous_spinner->site, "it takes turns with '%s'", run->previous_spinner->name);
  slrt_fail(run, slrt_class_of(run, run->current)->site,
            "time has stopped advancing: " SLRT_PROCESS_FORMAT " still runs after %" PRIu64
            " steps in one instant; give every path a delay above zero, or raise --step-limit",
            SLRT_PROCESS_ARGUMENTS(run, run->current), run->step_limit);
}

SLRT_RARE static void checkpoint(slangsim_run *run) {
  if (__atomic_load_n(&run->stop_requested, __ATOMIC_RELAXED)) slrt_leave(run, SLANGSIM_STOPPED);
  if (run->now != run->checkpoint_time) run->steps_this_instant = run->rounded_away_site = 0;
  run->checkpoint_time = run->now;
  if (run->steps_this_instant >= run->step_limit) fail_time_stands_still(run);
  /* The last step before the limit is taken alone, to see who else takes part in the spinning. */
  const uint64_t left = run->step_limit - run->steps_this_instant;
  if (left > STEPS_PER_CHECKPOINT) run->rounded_away_site = 0;
  run->previous_spinner = slrt_class_of(run, run->current);
  run->steps_to_checkpoint = left > STEPS_PER_CHECKPOINT ? STEPS_PER_CHECKPOINT : left > 1 ? (uint32_t)left - 1 : 1;
  run->steps_this_instant += run->steps_to_checkpoint;
}

/* The next process to run, having moved the clock if need be. Null if none is due before the run's limit. */
SLRT_ALWAYS_INLINE slrt_process *next_process(slangsim_run *run) {
  slrt_timers *timers = &run->timers;
  for (;;) {
    slrt_process *process = slrt_take_usual_process(run);
    if (process) return process;
    if (SLRT_UNLIKELY(run->written_signals)) {
      run->modelling.publish_signals(run);
    } else if (timers->near_count) {
      const slangsim_ticks time = slrt_earliest_near(timers);
      if (SLRT_UNLIKELY(time >= run->limit)) return NULL;
      SLRT_ASSERT(time >= run->now);
      run->now = time;
      do slrt_wake_owner(run, slrt_take_near(timers).owner);
      while (slrt_earliest_near(timers) == time);
    } else if (!slrt_timers_refill(run, run->limit)) {
      return NULL;
    }
  }
}

typedef enum loop_kind { PLAIN, OBSERVED, PARALLEL } loop_kind;

/* Each kind gets a copy of the loop, so that a plain run tests for nothing that it does not use. */
SLRT_ALWAYS_INLINE void run_steps(slangsim_run *run, loop_kind kind) {
  slrt_shadow_pool *pool = kind == PARALLEL ? slrt_shadow_pool_of(run) : NULL;
  for (slrt_process *process; (process = next_process(run));) {
    SLRT_ASSERT(process->state != SLRT_WAITING && !run->unsettled);
    run->current = process;
    if (SLRT_UNLIKELY(run->steps_to_checkpoint == 0)) checkpoint(run);
    run->steps_to_checkpoint--;
    if (kind == OBSERVED && !(process->marks & SLRT_ENDED)) slrt_observe_between(run, SLANGSIM_RESUME, NULL, NULL, 0);
    if (kind == PARALLEL) {
      if (SLRT_UNLIKELY(pool->patience)) {
        if (slrt_step_in_parallel(run)) continue;
      } else if (SLRT_UNLIKELY(--pool->steps_to_review == 0)) {
        slrt_review_pace(pool);
      }
    }
    slrt_take_step(run, process);
  }
}

static bool has_work_for_several_cores(const slangsim_run *run) {
  if (run->host.cores < 2 || !run->host.parallel) return false;
  size_t isolated = 0;
  for (size_t i = 0; i < run->thread_count && isolated < 2; i++)
    isolated += slrt_class_of(run, run->threads[i])->isolated;
  return isolated == 2;
}

slangsim_ticks slangsim_next_time(slangsim_run *run) {
  if (run->status != SLANGSIM_PAUSED) return SLANGSIM_FOREVER;
  if (!run->started || run->ready || run->written_signals) return run->now;
  const slangsim_ticks timer = slrt_timers_earliest(run);
  return timer < run->calendar.next_step ? timer : run->calendar.next_step;
}

__attribute__((noinline)) static void run_to_limit(slangsim_run *run) {
  if (run->host.event)
    run_steps(run, OBSERVED);
  else if (has_work_for_several_cores(run))
    run_steps(run, PARALLEL);
  else
    run_steps(run, PLAIN);
}

static bool is_idle(slangsim_run *run) {
  if (run->ready || run->timers.near_count || run->timers.occupied_levels) return false;
  const slangsim_ticks next_step = run->calendar.next_step;
  return next_step == SLANGSIM_FOREVER || (next_step > run->now && !run->modelling.steps_could_serve(run));
}

static void put_first(slangsim_run *run, slrt_process *chain, slrt_process **chain_end) {
  *chain_end = run->ready;
  if (!run->ready) run->ready_end = chain_end;
  run->ready = chain;
}

/* The delays that end in this instant come due first, though none of their processes runs yet. */
static void take_calendar_step(slangsim_run *run) {
  const slangsim_ticks time = run->calendar.next_step;
  run->limit = time + 1;
  /* The end of a warm-up may have woken some already. */
  slrt_process *woken = run->ready, **woken_end = run->ready_end;
  run->ready = NULL;
  run->ready_end = &run->ready;
  slrt_process *first = next_process(run);
  if (first) put_first(run, first, &first->next);
  if (woken) put_first(run, woken, woken_end);
  run->now = time;
  run->current = NULL;
  run->modelling.take_steps(run);
}

slangsim_status slrt_run_until(slangsim_run *run, slangsim_ticks limit) {
  for (;; take_calendar_step(run)) {
    if (__atomic_load_n(&run->stop_requested, __ATOMIC_RELAXED)) return SLANGSIM_STOPPED;
    run->limit = limit < run->calendar.next_step ? limit : run->calendar.next_step;
    if (run->now < run->limit) run_to_limit(run);
    if (is_idle(run)) return SLANGSIM_IDLE;
    if (run->calendar.next_step >= limit) break;
  }
  if (run->now < limit) run->now = limit;
  return SLANGSIM_PAUSED;
}
