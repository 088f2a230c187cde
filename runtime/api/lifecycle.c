/* The public functions that start, advance and finish a run. */
#include "api/metric_list.h"
#include "modelling/signal.h"
#include "modelling/stuck.h"
#include "random/stream.h"
#include "scheduler/calls.h"
#include "scheduler/delay.h"
#include "scheduler/scheduler.h"
#include "statistics/periods.h"
#include "statistics/probes.h"

static void start(slangsim_run *run) {
  run->started = true;
  slrt_seed_streams(run);
  slrt_restart_periods(run);
  run->model->start(run);
  run->initialised = true;
  slrt_add_variable_probes(run);
  if (run->written_signals) slrt_publish_signals(run);
}

/* A period stays open until the run goes on from its end, so that a run that ends there has no empty one. */
static slangsim_status schedule_by_periods(slangsim_run *run, slangsim_ticks limit) {
  for (;;) {
    if (run->now == slrt_period_end(run) && run->now < limit) {
      slrt_close_period(run);
      slrt_open_period(run);
    }
    const slangsim_ticks end = slrt_period_end(run);
    const slangsim_status status = slrt_run_until(run, end < limit ? end : limit);
    if (status != SLANGSIM_PAUSED || end >= limit) return status;
  }
}

static void advance(slangsim_run *run, void *limit) {
  slrt_find_stack_limit(run);
  if (!run->started) start(run);
  run->status = (run->results.periods ? schedule_by_periods : slrt_run_until)(run, *(slangsim_ticks *)limit);
}

slangsim_status slangsim_advance(slangsim_run *run, slangsim_ticks limit) {
  if (run->status == SLANGSIM_PAUSED && !run->finished) slrt_guard(run, advance, &limit);
  run->current = NULL;
  return run->status;
}

void slangsim_stop(slangsim_run *run) { __atomic_store_n(&run->stop_requested, true, __ATOMIC_RELAXED); }

static void check_ending(slangsim_run *run, void *unused) {
  (void)unused;
  slrt_warn_of_vanished_delays(run);
  slrt_report_stuck_processes(run, run->status == SLANGSIM_IDLE);
}

static void run_final_block(slangsim_run *run, void *block) {
  slrt_find_stack_limit(run);
  if (run->written_signals) slrt_publish_signals(run);
  run->model->finish(run, *(uint32_t *)block);
}

static void take_metrics(slangsim_run *run, void *unused) {
  (void)unused;
  slrt_take_metrics(run);
}

static bool ended_badly(const slangsim_run *run) {
  return run->status == SLANGSIM_FAILED || run->status == SLANGSIM_STOPPED || run->status == SLANGSIM_RULED_OUT;
}

slangsim_status slangsim_finish(slangsim_run *run) {
  if (!run->started) slangsim_advance(run, 0);
  /* After a Terminate in an initialiser, main's variables do not all exist. */
  if (run->finished || ended_badly(run) || !run->initialised) return run->status;
  run->finished = true;
  slrt_guard(run, check_ending, NULL);
  for (uint32_t block = 0; block < run->model->final_count && !ended_badly(run); block++)
    slrt_guard(run, run_final_block, &block);
  if (!ended_badly(run)) slrt_guard(run, take_metrics, NULL);
  return run->status;
}
