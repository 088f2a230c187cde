#include "modelling/jobs.h"

#include "core/clock.h"
#include "modelling/holds.h"
#include "modelling/requests.h"

/* A job is one request in the statistics, whose wait grows. If it was granted before they began, it is none. */
static void count_further_wait(slangsim_run *run, const slrt_hold *hold, slangsim_ticks ticks) {
  slrt_job *job = hold->job;
  slrt_change_queue(run, hold->resource, -1);
  if (job->resets == run->results.resets)
    slrt_lengthen_wait(run, hold->resource, job->first_granted, job->waited, job->waited + ticks);
  job->waited += ticks;
}

static void withdraw_job(slangsim_run *run, slrt_waiter *request) {
  count_further_wait(run, slrt_innermost_block(request->process), run->now - request->request.waited);
  slrt_unsettle(run, request->component);
}

static const slrt_wait_kind resuming = {.verb = "acquire", .withdrawn = withdraw_job, .is_request = true};

static void queue_again(slangsim_run *run, const slrt_hold *hold) {
  slrt_resource *resource = hold->resource;
  slrt_waiter *request = slrt_enlist_quietly(run, hold->process, &resuming, &resource->component, 0, hold->site);
  slrt_describe_request(run, request, (int32_t)hold->extra->lost_units,
                        SLRT_RESUMES | (hold->job->preempt ? SLRT_PREEMPTS : 0));
  slrt_rank(&request->node, hold->priority, hold->job->ticket);
  slrt_queue_insert(run, request->queue = &resource->requests, &request->node);
  slrt_change_queue(run, resource, 1);
  slrt_unsettle(run, &resource->component);
  if (!slrt_is_observed(run)) return;
  slrt_observe_component(run, SLANGSIM_PAUSE, hold->process, &resource->component, 0, hold->site);
  slrt_observe_wait(run, request);
}

void slrt_start_evicted_job(slangsim_run *run, slrt_hold *hold) {
  slrt_revoke_interrupt(run, hold->process, hold->extra->preemption);
  if (hold->job->ticks)
    queue_again(run, hold);
  else
    slrt_delay_later(run, 0, 0);
  slrt_settle(run);
}

void slrt_pause_job(slangsim_run *run, slrt_hold *hold) {
  slrt_process *process = hold->process;
  slrt_job *job = hold->job;
  if (process->wake_reasons) return; /* its work is done, or it is interrupted */
  if (process->timer) {
    if (job->ticks == run->now - job->since) return; /* done too, but the end of a warm-up woke its evictor first */
    slrt_timers_cancel(run, process);
    if (!job->restart) job->ticks -= run->now - job->since;
  }
  queue_again(run, hold);
}

void slrt_resume_job(slangsim_run *run, slrt_waiter *request) {
  slrt_process *process = request->process;
  slrt_hold *hold = slrt_innermost_block(process);
  slrt_job *job = hold->job;
  SLRT_ASSERT(hold->role == SLRT_JOB_HOLD && job->ticks > 0 && process->waits == request && !request->sibling);
  count_further_wait(run, hold, request->request.waited);
  slrt_revive_hold(run, hold, slrt_amount_of(request), request->node.priority);
  process->waits = NULL;
  slrt_free(run, request, sizeof *request);
  job->since = run->now;
  process->timer_choice = 0;
  if (job->ticks < SLANGSIM_FOREVER - run->now)
    slrt_timers_add(run, run->now + job->ticks, (uintptr_t)process | SLRT_TRACKED);
  else if (job->ticks != SLANGSIM_FOREVER)
    slrt_fail(run, hold->site, "the rest of this work passes the clock's end at %g; use a coarser --resolution",
              slrt_to_time(run, SLANGSIM_FOREVER));
  if (slrt_is_observed(run))
    slrt_observe_component(run, SLANGSIM_GO_ON, process, &hold->resource->component, slrt_to_time(run, job->ticks),
                           hold->site);
}
