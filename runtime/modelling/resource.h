/* Resources: units that processes acquire, hold and release. */
#pragma once

#include "scheduler/waiting.h"
#include "statistics/series.h"

SLRT_BEGIN

typedef struct slrt_resource slrt_resource;

/* One completed acquire. Once evicted or released early its amount is zero, and it waits for its block to end. */
typedef struct slrt_hold {
  struct slrt_hold *older;           /* of the same process */
  struct slrt_hold *next, *previous; /* among the resource's holders, newest first, while its amount is above zero */
  slrt_resource *resource;
  slrt_process *process;
  double priority;
  int32_t amount;
  uint32_t site;
  bool scoped; /* it has a block */
} slrt_hold;

struct slrt_resource {
  slrt_component component;
  int32_t capacity, in_use;
  slrt_queue requests;
  slrt_hold *holders;
  slrt_series use_series, queue_series, capacity_series;
  uint64_t granted, abandoned;
  double ticks_waited; /* by those granted */
  int64_t stuck_units; /* scratch for finding deadlocks */
};

slrt_resource *slrt_resource_make(slangsim_run *run, int32_t capacity, slrt_string *name, slrt_where where);
void slrt_set_capacity(slangsim_run *run, slrt_resource *resource, int32_t capacity, slrt_where where);
static inline int32_t slrt_capacity(const slrt_resource *resource) { return resource->capacity; }
static inline int32_t slrt_in_use(const slrt_resource *resource) { return resource->in_use; }
static inline int32_t slrt_waiting(const slrt_resource *resource) { return (int32_t)resource->requests.count; }

bool slrt_acquire_now(slangsim_run *run, slrt_resource *resource, int32_t amount, double priority, bool preempt,
                      slrt_where where);
void slrt_acquire_later(slangsim_run *run, slrt_resource *resource, int32_t amount, double priority, bool preempt,
                        uint32_t choice, slrt_where where);
bool slrt_is_request(const slrt_waiter *waiter);

/* Gives back the latest hold on the resource, or so many units of the latest holds. */
void slrt_release_latest(slangsim_run *run, slrt_resource *resource, slrt_where where);
void slrt_release_units(slangsim_run *run, slrt_resource *resource, int32_t amount, slrt_where where);

/* These bracket the block of an acquire that has just completed. */
static inline void slrt_enter_hold(slangsim_run *run) { run->current->holds->scoped = true; }
void slrt_leave_hold(slangsim_run *run, slrt_where where);

/* Gives back all that a process holds as it ends or is cancelled. Leaves settling to its caller. */
void slrt_abandon_holds(slangsim_run *run, slrt_process *process);

SLRT_END
