#include "scheduler/parallel.h"

#include "scheduler/calls.h"
#include "scheduler/journal.h"

enum {
  /* A batch with less work than this is quicker on one core. */
  HEAVY_BATCH_NANOSECONDS = 10000,
  PATIENCE = 16,
  STEPS_PER_REVIEW = 256,
  SLOW_STEP_NANOSECONDS = 2000
};

typedef struct slrt_shared_step {
  slrt_process *process;
  slangsim_run *shadow;
  size_t journal_begin, journal_end;
} shared_step;

typedef struct batch {
  slangsim_run *run;
  size_t count;
  /* The cores change these atomically. No step is started after one has failed. */
  size_t next;
  int64_t work;
  bool failed;
} batch;

slrt_shadow_pool *slrt_shadow_pool_of(slangsim_run *run) {
  if (run->shadow_pool) return run->shadow_pool;
  slrt_shadow_pool *pool = slrt_allocate_zeroed(run, sizeof *pool);
  pool->shadows = slrt_allocate_zeroed(run, run->host.cores * sizeof(slangsim_run *));
  pool->patience = PATIENCE;
  run->shadow_pool = pool;
  for (size_t k = 0; k < run->host.cores; k++) {
    slangsim_run *shadow = pool->shadows[k] = slrt_run_make(run->model);
    if (!shadow) slrt_fail(run, 0, "out of memory");
    shadow->real = run;
    shadow->globals = run->globals;
    shadow->initialised = true;
    slangsim_set_resolution(shadow, run->resolution);
    slrt_start_journal(shadow);
  }
  return pool;
}

void slrt_free_shadows(slangsim_run *run) {
  const slrt_shadow_pool *pool = run->shadow_pool;
  for (size_t k = 0; pool && k < run->host.cores && pool->shadows[k]; k++) slrt_run_free(pool->shadows[k]);
}

void slrt_review_pace(slrt_shadow_pool *pool) {
  const int64_t now = slrt_nanoseconds();
  if (now - pool->reviewed_at > (int64_t)STEPS_PER_REVIEW * SLOW_STEP_NANOSECONDS) pool->patience = PATIENCE;
  pool->reviewed_at = now;
  pool->steps_to_review = STEPS_PER_REVIEW;
}

static void take_steps(slangsim_run *shadow, void *argument) {
  batch *work = argument;
  slrt_find_stack_limit(shadow);
  while (!__atomic_load_n(&work->failed, __ATOMIC_RELAXED)) {
    const size_t index = __atomic_fetch_add(&work->next, 1, __ATOMIC_RELAXED);
    if (index >= work->count) return;
    shared_step *step = &work->run->shadow_pool->steps[index];
    *step = (shared_step){step->process, shadow, shadow->journal.count, SIZE_MAX};
    shadow->current = step->process;
    step->process->step(shadow, step->process);
    slrt_journal_continuation(shadow);
    step->journal_end = shadow->journal.count;
  }
}

static void work_on_core(void *job, size_t k) {
  batch *work = job;
  slangsim_run *shadow = work->run->shadow_pool->shadows[k];
  const int64_t start = slrt_nanoseconds();
  shadow->now = work->run->now;
  shadow->journal.count = 0;
  if (!slrt_guard(shadow, take_steps, work)) __atomic_store_n(&work->failed, true, __ATOMIC_RELAXED);
  __atomic_fetch_add(&work->work, slrt_nanoseconds() - start, __ATOMIC_RELAXED);
}

static bool is_isolated(const slangsim_run *run, const slrt_process *process) {
  return process && slrt_class_of(run, process)->isolated;
}

/* Takes the batch off the ready queue. It stops short of the next checkpoint, which so comes at the same step. */
static size_t gather(slangsim_run *run, slrt_shadow_pool *pool) {
  size_t count = 0;
  for (slrt_process *process = run->current;; run->steps_to_checkpoint--) {
    pool->steps = slrt_grow_list(run, pool->steps, count, &pool->step_capacity, sizeof *pool->steps);
    pool->steps[count++].process = process;
    if (!run->steps_to_checkpoint || !is_isolated(run, run->ready)) return count;
    process = slrt_take_ready(run);
  }
}

static void replay_step(slangsim_run *run, const shared_step *step) {
  const bool failed = step->journal_end == SIZE_MAX;
  run->current = step->process;
  slrt_replay(run, step->shadow, step->journal_begin, failed ? step->shadow->journal.count : step->journal_end);
  if (!failed) return;
  slrt_send_diagnostic(step->shadow, &run->host);
  slrt_leave(run, SLANGSIM_FAILED);
}

bool slrt_step_in_parallel(slangsim_run *run) {
  if (!is_isolated(run, run->current) || !is_isolated(run, run->ready) || !run->steps_to_checkpoint) return false;
  slrt_shadow_pool *pool = run->shadow_pool;
  batch work = {.run = run, .count = gather(run, pool)};
  const size_t cores = work.count < run->host.cores ? work.count : run->host.cores;
  run->host.parallel(run->host.parallel_user, work_on_core, &work, cores);
  for (size_t k = 0; k < cores; k++) {
    slrt_return_free_blocks(pool->shadows[k]);
    run->delay_count += pool->shadows[k]->delay_count;
    pool->shadows[k]->delay_count = 0;
  }
  for (size_t i = 0; i < work.count; i++) replay_step(run, &pool->steps[i]);

  pool->patience = work.work >= HEAVY_BATCH_NANOSECONDS ? PATIENCE : pool->patience - 1;
  pool->reviewed_at = slrt_nanoseconds();
  pool->steps_to_review = STEPS_PER_REVIEW;
  return true;
}
