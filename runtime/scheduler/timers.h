/* The priority queue of pending delays: earliest first, and in order of adding among equals.
 *
 * It has two tiers. All timers up to a horizon stand in `near`, a short sorted array, which is all that a small model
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

/* `time` is below SLANGSIM_FOREVER, and after that of every timer that has come due. */
void slrt_timers_add(slangsim_run *run, slangsim_ticks time, uintptr_t owner);
/* These delay the current process in a model with no interrupts, where that needs no tracking. The last two are for
 * delays that are likely to end together with others. If the process would be the next to run anyway, they just move
 * the clock and give false: it need not suspend. */
bool slrt_delay_float(slangsim_run *run, double duration, slrt_where where);
bool slrt_delay_regular(slangsim_run *run, double duration, slrt_where where);
bool slrt_delay_whole(slangsim_run *run, int64_t duration, slrt_where where);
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
