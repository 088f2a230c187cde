/* Resources: units that processes acquire, hold and release. */
#pragma once

#include "scheduler/waiting.h"
#include "statistics/series.h"

SLRT_BEGIN

typedef struct slrt_resource slrt_resource;

/* A joined hold was granted together with the one before it. */
enum { SLRT_PLAIN_HOLD, SLRT_JOB_HOLD, SLRT_JOINED_HOLD };

/* One completed acquire. It is live while its amount is above zero, and then has a reference to its resource. Once
 * evicted, or released inside its block, it is spent: it waits for its block to end, or for the `release` that was
 * meant for it. Each `place` is the pointer that leads to the hold in that list. */
typedef struct slrt_hold {
  struct slrt_hold *older, **place_in_process;
  struct slrt_hold *next, **place_in_resource; /* among the resource's `holders`, or its `spent` */
  slrt_resource *resource;                     /* null if it is spent and has outlived that */
  slrt_process *process;
  struct slrt_hold_extra *extra; /* see holds.h; a spent hold has one */
  double priority;
  int32_t amount;
  uint32_t site;
  bool scoped; /* it has a block */
  uint8_t role;
  struct slrt_job *job; /* set only in that role: see jobs.h */
} slrt_hold;

struct slrt_resource {
  slrt_component component;
  int32_t room, in_use;           /* no grant takes the use past `room`, though a cut may leave it there */
  int32_t rated;                  /* the capacity that was set, or that its schedule gives */
  int32_t out;                    /* the units in outages */
  int32_t relieved;               /* the units in use by holders of earlier shifts */
  int32_t capacity;               /* `rated` less `out`. With `relieved`, it makes `room`. */
  slrt_queue requests;            /* see requests.h */
  size_t joint_parts;             /* among those */
  struct slrt_follower *follower; /* of its schedule, or null */
  slrt_hold *holders, *spent;     /* the live ones are newest first */
  slrt_queue ranked_holders;      /* see holds.h */
  uint64_t number;                /* in order of making */
  slrt_series use_series, queue_series, capacity_series;
  slrt_series overtime_series; /* the units in use beyond the capacity */
  uint64_t granted, abandoned;
  double ticks_waited;      /* by those granted */
  struct slrt_waits *waits; /* their distribution; null unless it is asked for */
  /* Scratch for finding deadlocks: see stuck.c. */
  int64_t stuck_units;
  slrt_queue stuck_requests;
};

slrt_resource *slrt_resource_make(slangsim_run *run, int32_t capacity, slrt_string *name, slrt_where where);
void slrt_set_capacity(slangsim_run *run, slrt_resource *resource, int32_t capacity, slrt_where where);
/* Sets `capacity` and `room`, and nothing else. */
void slrt_derive_capacity(slrt_resource *resource, int32_t rated, int32_t relieved);
/* Follows a change to `rated`, `out` or `relieved`. Leaves serving to its caller. */
void slrt_update_capacity(slangsim_run *run, slrt_resource *resource);
static inline int32_t slrt_capacity(const slrt_resource *resource) { return resource->capacity; }
static inline int32_t slrt_in_use(const slrt_resource *resource) { return resource->in_use; }
static inline int32_t slrt_waiting(const slrt_resource *resource) { return (int32_t)resource->queue_series.value; }

void slrt_set_priority(slangsim_run *run, slrt_process *process, double priority, slrt_where where);

/* Whether it waits in a resource's queue, or has been granted there. */
static inline bool slrt_is_request(const slrt_waiter *waiter) { return waiter->kind->is_request; }

/* Gives back the latest hold on the resource, or so many units of the latest holds. */
void slrt_release_latest(slangsim_run *run, slrt_resource *resource, slrt_where where);
void slrt_release_units(slangsim_run *run, slrt_resource *resource, int32_t amount, slrt_where where);
void slrt_hand_over(slangsim_run *run, slrt_resource *resource, slrt_process *process, slrt_where where);

/* Gives back all that a process holds as it ends or is cancelled. Leaves settling to its caller. */
void slrt_abandon_holds(slangsim_run *run, slrt_process *process);

SLRT_END
