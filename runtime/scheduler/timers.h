/* The priority queue of pending delays: earliest first, and in order of adding among equals.
 *
 * It has two tiers. All timers up to a horizon stand in `near`, a short sorted list, which is all that a small model
 * ever uses. Later ones lie in a wheel: a radix structure whose level L holds the times that first differ from `base`
 * in their Lth 6-bit digit, in the bucket of that digit's value. So adding is constant time, and the lowest occupied
 * bucket holds the earliest times. When `near` runs dry, that bucket is sorted into it if it is small, handed out whole
 * if it is all one time, and otherwise spread over the lower levels from a new base. Buckets are chains of arrays, so
 * spreading streams through memory and touches no process.
 *
 * Regular delays, as in a clocked model, fall on few times. So one entry can stand for a chain of processes: a small
 * cache remembers the latest entry for a time, and another delay to that time joins its chain without a search.
 *
 * A timer that may be cancelled is tracked: its process always knows where its entry is. Cancelling leaves a hole,
 * and a bucket is compacted when half of it is holes, so memory follows the number of live timers. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

static inline slrt_process *slrt_timer_process(uintptr_t owner) {
  return (slrt_process *)(owner & ~(uintptr_t)(SLRT_TRACKED | SLRT_CHAIN));
}

static inline slrt_tie *slrt_tie_for(slrt_timers *timers, slangsim_ticks time) {
  return &timers->ties[(uint64_t)time * 0x9e3779b97f4a7c15U >> (64 - SLRT_TIE_BITS)];
}

/* Later delays to this time must come behind one that is added now, and so may not join an earlier chain. */
static inline void slrt_close_chain(slrt_timers *timers, slangsim_ticks time) {
  if (SLRT_USES(SLRT_CHAINS)) slrt_tie_for(timers, time)->time = 0;
}

/* Takes the earliest timer of `near`. If it is not due, the caller must clear its place. */
static inline slrt_timer slrt_take_near(slrt_timers *timers) {
  const size_t last = timers->near_count--;
  const slrt_timer timer = {timers->near_times[last], (uintptr_t)timers->near_owners[last]};
  return timer;
}

/* SLANGSIM_FOREVER if it is empty. */
static inline slangsim_ticks slrt_earliest_near(const slrt_timers *timers) {
  return timers->near_times[timers->near_count];
}

/* What the `timer` of a process is while its entry is in `near`. It is never followed. */
static inline slrt_timer *slrt_in_near(slrt_timers *timers) { return (slrt_timer *)timers->near_times; }

/* Such a time is within the clock too. */
static inline bool slrt_fits_near(const slrt_timers *timers, uint64_t time) {
  return SLRT_LIKELY(time < (uint64_t)timers->horizon && timers->near_count < SLRT_NEAR_CAPACITY);
}

typedef int64_t slrt_lanes __attribute__((vector_size(8 * SLRT_LANES), may_alias));
#define SLRT_MOVE_UP(below, lanes) __builtin_shufflevector(below, lanes, 7, 8, 9, 10, 11, 12, 13, 14)
#define SLRT_BLEND(mask, chosen, others) (((mask) & (chosen)) | (~(mask) & (others)))

/* A search for its place would end in a mispredicted branch. So instead each place, eight at a time, keeps its timer if
 * that is later, or else takes the one below it if that is not, or else takes the new one. */
SLRT_ALWAYS_INLINE void slrt_insert_by_lanes(slrt_timers *timers, slrt_timer timer) {
  slrt_lanes *times = (slrt_lanes *)timers->near_times, *owners = (slrt_lanes *)timers->near_owners;
  slrt_lanes times_below = {0}, owners_below = {0};
  const size_t last = ++timers->near_count / SLRT_LANES;
  for (size_t i = 0; i <= last; i++) {
    const slrt_lanes time = times[i], owner = owners[i], lower_time = SLRT_MOVE_UP(times_below, time);
    const slrt_lanes stays = time > timer.time, is_new = lower_time > timer.time;
    times[i] = SLRT_BLEND(stays, time, SLRT_BLEND(is_new, timer.time, lower_time));
    owners[i] = SLRT_BLEND(stays, owner, SLRT_BLEND(is_new, (int64_t)timer.owner, SLRT_MOVE_UP(owners_below, owner)));
    times_below = time;
    owners_below = owner;
  }
}

SLRT_ALWAYS_INLINE void slrt_insert_near(slrt_timers *timers, slrt_timer timer) {
  SLRT_ASSERT(timers->near_count < SLRT_NEAR_CAPACITY && timers->near_times[timers->near_count + 1] <= timer.time);
  if (slrt_has_wide_vectors) {
    slrt_insert_by_lanes(timers, timer);
    return;
  }
  size_t i = ++timers->near_count;
  for (; timers->near_times[i - 1] <= timer.time; i--) {
    timers->near_times[i] = timers->near_times[i - 1];
    timers->near_owners[i] = timers->near_owners[i - 1];
  }
  timers->near_times[i] = timer.time;
  timers->near_owners[i] = timer.owner;
}

/* With nobody ready: whether nothing but timers is due up to this time. */
static inline bool slrt_may_move_clock(const slangsim_run *run, slangsim_ticks time) {
  return !SLRT_WITH(SLRT_SIGNALS, run->written_signals) && time < run->limit;
}

/* Moves the clock, if the current process would be the next to run after a delay until then. */
SLRT_ALWAYS_INLINE bool slrt_run_ahead(slangsim_run *run, slangsim_ticks time) {
  const slrt_timers *timers = &run->timers;
  if (time > timers->horizon || run->ready || time >= slrt_earliest_near(timers)) return false;
  if (SLRT_UNLIKELY(!slrt_may_move_clock(run, time) || !run->steps_to_checkpoint)) return false;
  run->steps_to_checkpoint--;
  run->now = time;
  return true;
}

/* `time` is below SLANGSIM_FOREVER, and after that of every timer that has come due. */
void slrt_timers_add(slangsim_run *run, slangsim_ticks time, uintptr_t owner);
/* These delay a process that cannot be interrupted, which needs no tracking. The first two are for delays that are
 * likely to end together with others. They give false if they have run ahead: the process need not suspend. */
bool slrt_delay_regular(slangsim_run *run, double duration, slrt_where where);
bool slrt_delay_whole(slangsim_run *run, int64_t duration, slrt_where where);
bool slrt_delay_any_float(slangsim_run *run, double duration, slrt_where where);

/* The step of an `always` thread between two passes, if a pass starts with a constant delay. It is the same function
 * for all threads, which the processor predicts better than each thread's own. */
void slrt_begin_pass(slangsim_run *run, slrt_process *process);
/* Removes the process's tracked timer. */
void slrt_timers_cancel(slangsim_run *run, slrt_process *process);
/* The earliest time, or SLANGSIM_FOREVER. */
slangsim_ticks slrt_timers_earliest(slangsim_run *run);
/* With `near` empty: either refills it, or moves the clock to the earliest time and makes all who are due then ready.
 * False if it did neither, because nothing is due before `limit`. */
bool slrt_timers_refill(slangsim_run *run, slangsim_ticks limit);

SLRT_END
