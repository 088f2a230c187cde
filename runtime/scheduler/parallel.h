/* Runs the steps of isolated threads on several cores, with the results of running them in order.
 *
 * Each core runs its steps against a shadow: a run of its own that shares the model's variables and has its own
 * allocator. Whatever a step does to the real run (output, signal writes, an error, its next wait) is written in the
 * shadow's journal instead. When all steps are done, the journals are replayed in the order of the ready queue.
 *
 * Handing steps to other cores costs microseconds, so it is done only while they are measured to be heavy. That choice
 * changes no result. */
#pragma once

#include "scheduler/process.h"

SLRT_BEGIN

/* What a real run keeps for this. */
typedef struct slrt_shadow_pool {
  slangsim_run **shadows;         /* one for each core */
  struct slrt_shared_step *steps; /* of the batch at hand */
  size_t step_capacity;
  /* How many more light batches are tried before giving up. With none, the steps until the next look at the clock. */
  uint32_t patience, steps_to_review;
  int64_t reviewed_at;
} slrt_shadow_pool;

slrt_shadow_pool *slrt_shadow_pool_of(slangsim_run *run);
void slrt_free_shadows(slangsim_run *run);

/* If the current process and those next in the queue are isolated, runs a step of each and gives true. */
bool slrt_step_in_parallel(slangsim_run *run);
/* Goes back to trying if recent steps took long. */
void slrt_review_pace(slrt_shadow_pool *pool);

SLRT_END
