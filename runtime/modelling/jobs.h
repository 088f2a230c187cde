/* `use`: a hold for a length of work. In a model where nothing preempts, that is an acquire, a delay and a release.
 *
 * In any other, the hold points to a job in its process's frame. An eviction then interrupts nobody: it swaps the job's
 * timer for a request, and the grant swaps that for a timer again. The process sleeps through it all. */
#pragma once

#include "modelling/acquire.h"

SLRT_BEGIN

typedef struct slrt_job {
  uint64_t ticket;       /* its place among the requests of its priority */
  slangsim_ticks since;  /* when it asked, and then when it last got its units */
  slangsim_ticks ticks;  /* to do from then */
  slangsim_ticks waited; /* in all, but for any wait that it is in */
  slangsim_ticks first_granted;
  uint32_t resets; /* of the statistics, by then */
  bool preempt, restart;
} slrt_job;

static inline bool slrt_use_now(slangsim_run *run, slrt_resource *resource, double duration, int32_t amount,
                                double priority, bool preempt, bool restart, slrt_where where) {
  (void)duration, (void)restart;
  return slrt_acquire_now(run, resource, amount, priority, preempt, where);
}

static inline void slrt_use_later(slangsim_run *run, slrt_resource *resource, double duration, int32_t amount,
                                  double priority, bool preempt, bool restart, uint32_t choice, slrt_where where) {
  (void)duration, (void)restart;
  slrt_acquire_later(run, resource, amount, priority, preempt, choice, where);
}

/* Comes just before the request. */
static inline void slrt_open_job(slangsim_run *run, slrt_job *job) {
  job->ticket = run->tickets++;
  job->since = run->now;
}

/* For one that was evicted before it had run to see its grant. */
SLRT_RARE void slrt_start_evicted_job(slangsim_run *run, slrt_hold *hold);

/* Sets the timer for the work on the hold that was just entered. */
static inline void slrt_start_job(slangsim_run *run, slrt_job *job, slangsim_ticks ticks, bool preempt, bool restart) {
  slrt_hold *hold = run->current->holds;
  hold->role = SLRT_JOB_HOLD;
  hold->job = job;
  job->waited = run->now - job->since;
  job->since = job->first_granted = run->now;
  job->ticks = ticks;
  job->resets = run->results.resets;
  job->preempt = preempt;
  job->restart = restart;
  if (SLRT_LIKELY(hold->amount))
    slrt_delay_later(run, ticks, 0);
  else
    slrt_start_evicted_job(run, hold);
}

/* For a job's hold that has been evicted. Leaves settling to its caller. */
void slrt_pause_job(slangsim_run *run, slrt_hold *hold);
/* For its request, which has left the queue. */
void slrt_resume_job(slangsim_run *run, slrt_waiter *request);

SLRT_END
