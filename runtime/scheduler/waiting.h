/* Waiting for one of several things: the protocol under every blocking call and `select`.
 *
 * A process first tries each case at once. If none completes, it enlists a waiter for each (and sets a timer for the
 * earliest delay), calls slrt_suspend, and returns to the scheduler. Whoever can satisfy a waiter grants it: that hands
 * what it waited for over, withdraws the process's other waiters and timer, and makes it ready. When it runs,
 * slrt_collect says which case won. So exactly one case takes effect.
 *
 * A waiter that leaves a queue may unblock those behind it. Serving them there and then would re-enter the code that
 * is walking a queue, so the component is only marked unsettled, and every operation ends with slrt_settle. */
#pragma once

#include "scheduler/component.h"
#include "scheduler/process.h"

SLRT_BEGIN

typedef struct slrt_waiter slrt_waiter;

/* What differs between one blocking operation and another. Any function may be null. */
typedef struct slrt_wait_kind {
  const char *verb;
  /* The waiter has left its queue unserved. Its process's `waits` is the case that won instead, or null. */
  void (*withdrawn)(slangsim_run *run, slrt_waiter *waiter);
  /* Takes back what was granted before the process saw it. False if that is no longer possible. */
  bool (*undo)(slangsim_run *run, slrt_waiter *waiter);
  bool is_request; /* for units of a resource */
} slrt_wait_kind;

/* Generated code keeps the call's arguments alive while it waits, so a waiter borrows them. */
struct slrt_waiter {
  slrt_node node;
  const slrt_wait_kind *kind;
  slrt_process *process;
  slrt_waiter *sibling;      /* the process's next waiter */
  slrt_component *component; /* null for a join or a condition */
  slrt_queue *queue;         /* that `node` is in until it is granted; null for a condition */
  slrt_value value;          /* an item, an amount or an edge; once granted, the call's result */
  union {
    struct {
      slangsim_ticks waited; /* at first, since when */
      uint8_t manner;        /* see modelling/requests.h */
    } request;
    struct {
      double priority;
      uint64_t ticket;
    } item;         /* the rank of what a get was handed, or of what a put left in its channel */
    void *captures; /* of the filter of a get that still waits */
    struct {
      struct slrt_watch *watches;
      uint64_t ticket;
      bool is_stale; /* something that it read has changed */
    } condition;
  };
  uint32_t site;
  uint32_t choice;
};

/* A `choice` is the place of a case in its select, shifted left by this many bits, and below that, which of the
 * instances of a case under `for` it is. So a lower choice is one that is written, or comes, first. */
enum { SLRT_INSTANCE_BITS = 23 };

/* For a select whose guards leave it no case, or one with more instances than a choice can tell apart. */
SLRT_FAILS void slrt_fail_case_count(slangsim_run *run, int32_t count, slrt_where where);

/* What slrt_collect gives, if not a choice. */
enum { SLRT_KEEP_WAITING = -1, SLRT_INTERRUPTED = -2 };

SLRT_RARE void slrt_observe_wait(slangsim_run *run, const slrt_waiter *waiter);
SLRT_RARE void slrt_observe_wait_as(slangsim_run *run, const slrt_waiter *waiter, const char *verb);

/* Leaves the waiter's rank and queue, and any event, to its caller. */
static inline slrt_waiter *slrt_enlist_quietly(slangsim_run *run, slrt_process *process, const slrt_wait_kind *kind,
                                               slrt_component *component, uint32_t choice, uint32_t site) {
  slrt_waiter *waiter = (slrt_waiter *)slrt_allocate(run, sizeof *waiter);
  SLRT_ASSERT(!(process->wake_reasons & SLRT_GRANTED));
  waiter->kind = kind;
  waiter->process = process;
  waiter->sibling = process->waits;
  waiter->component = component;
  waiter->value = 0;
  waiter->site = site;
  waiter->choice = choice;
  process->waits = waiter;
  return waiter;
}

/* `component` and `queue` may be null. */
static inline slrt_waiter *slrt_enlist(slangsim_run *run, const slrt_wait_kind *kind, slrt_component *component,
                                       slrt_queue *queue, double priority, uint32_t choice, slrt_where where) {
  slrt_waiter *waiter = slrt_enlist_quietly(run, run->current, kind, component, choice, slrt_site_of(where));
  slrt_rank_last(run, &waiter->node, priority);
  waiter->queue = queue;
  if (queue) slrt_queue_add(run, queue, &waiter->node);
  if (slrt_is_observed(run)) slrt_observe_wait(run, waiter);
  return waiter;
}

void slrt_delay_any_later(slangsim_run *run, slangsim_ticks ticks, uint32_t choice);

/* Sets the timer of a select, or of a delay that may be interrupted. An endless delay has none. */
static inline void slrt_delay_later(slangsim_run *run, slangsim_ticks ticks, uint32_t choice) {
  slrt_process *process = run->current;
  const slrt_timer timer = {(slangsim_ticks)((uint64_t)run->now + (uint64_t)ticks), (uintptr_t)process | SLRT_TRACKED};
  if (SLRT_UNLIKELY(!ticks) || !slrt_fits_near(&run->timers, (uint64_t)timer.time)) {
    slrt_delay_any_later(run, ticks, choice);
    return;
  }
  SLRT_ASSERT(!process->timer);
  process->timer_choice = (uint8_t)(choice >> SLRT_INSTANCE_BITS);
  process->timer = slrt_in_near(&run->timers);
  slrt_close_chain(&run->timers, timer.time);
  slrt_insert_near(&run->timers, timer);
}

/* Starts the wait. A zero delay has ended it already. */
static inline void slrt_suspend(slangsim_run *run) {
  if (run->current->state == SLRT_ACTIVE) run->current->state = SLRT_WAITING;
}

/* Removes all of the process's waiters but `spared`, and its timer. */
SLRT_ASIDE void slrt_withdraw(slangsim_run *run, slrt_process *process, slrt_waiter *spared);

static inline void slrt_wake(slangsim_run *run, slrt_process *process) {
  if (process->state != SLRT_WAITING) return;
  process->state = SLRT_WOKEN;
  slrt_make_ready(run, process);
}

/* For a waiter that has been taken out of its queue. */
static inline void slrt_grant_dequeued(slangsim_run *run, slrt_waiter *waiter) {
  slrt_process *process = waiter->process;
  SLRT_ASSERT(!(process->wake_reasons & (SLRT_GRANTED | SLRT_UNWIND)));
  if (SLRT_WITH(SLRT_RIVALS, process->timer || process->waits->sibling)) slrt_withdraw(run, process, waiter);
  process->wake_reasons = SLRT_GRANTED;
  if (slrt_is_observed(run) && process != run->current) slrt_observe_between(run, SLANGSIM_WAKE, process, NULL, 0);
  slrt_wake(run, process);
}

static inline void slrt_grant(slangsim_run *run, slrt_waiter *waiter) {
  if (waiter->queue) slrt_queue_remove(run, waiter->queue, &waiter->node);
  slrt_grant_dequeued(run, waiter);
}

/* Whether a case has lost to a delay that is written before it and is already due. */
static inline bool slrt_is_outrun(const slrt_process *process, uint32_t choice) {
  return SLRT_WITH(SLRT_RIVALS, process->wake_reasons & SLRT_TIMER_DUE) &&
         process->timer_choice < choice >> SLRT_INSTANCE_BITS;
}

SLRT_RARE slrt_waiter *slrt_set_aside_outrun(slangsim_run *run, slrt_queue *queue);

/* The first waiter that may still be granted. Those that may not are set aside until their processes run. */
static inline slrt_waiter *slrt_first_eligible(slangsim_run *run, slrt_queue *queue) {
  slrt_waiter *waiter = (slrt_waiter *)queue->first;
  return waiter && slrt_is_outrun(waiter->process, waiter->choice) ? slrt_set_aside_outrun(run, queue) : waiter;
}

void slrt_grant_all(slangsim_run *run, slrt_queue *queue);

int32_t slrt_collect_ungranted(slangsim_run *run, slrt_where where);

/* Ends the wait: gives the winning case, with any result in the run's `received`. */
static inline int32_t slrt_collect(slangsim_run *run, slrt_where where) {
  slrt_process *process = run->current;
  if (SLRT_USES(SLRT_RIVALS) && process->wake_reasons == SLRT_TIMER_DUE && !process->waits) {
    process->state = SLRT_ACTIVE;
    process->wake_reasons = 0;
    return process->timer_choice << SLRT_INSTANCE_BITS;
  }
  if (process->wake_reasons != SLRT_GRANTED) return slrt_collect_ungranted(run, where);
  slrt_waiter *waiter = process->waits;
  SLRT_ASSERT(!waiter->sibling && !process->timer);
  const int32_t choice = (int32_t)waiter->choice;
  run->received = waiter->value;
  process->waits = NULL;
  process->state = SLRT_ACTIVE;
  process->wake_reasons = 0;
  slrt_free(run, waiter, sizeof *waiter);
  return choice;
}

SLRT_ASIDE void slrt_unsettle(slangsim_run *run, slrt_component *component);
SLRT_ASIDE void slrt_serve_unsettled(slangsim_run *run);

static inline void slrt_settle(slangsim_run *run) {
  if (SLRT_UNLIKELY(run->unsettled)) slrt_serve_unsettled(run);
}

/* Fails on NaN, which would break a queue's order. */
static inline void slrt_check_priority(slangsim_run *run, double priority, slrt_where where) {
  if (SLRT_UNLIKELY(priority != priority)) slrt_fail(run, where, "the priority is not a number (NaN)");
}

SLRT_END
