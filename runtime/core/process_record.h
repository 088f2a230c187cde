/* What is kept of a process. The scheduler changes it; errors read it, to say who was running and in which calls. */
#pragma once

#include "core/queue.h"
#include "core/timer_store.h"

SLRT_BEGIN

/* A recursive blocking call (see scheduler/calls.h). The callee's frame follows it, then the calls that led from the
 * outer segment to this one. */
typedef struct SLRT_ALIGNED slrt_segment {
  struct slrt_segment *outer;
  slrt_resume_fn *resume;
  uint32_t frame_size, call_count;
  size_t depth; /* of all calls up to and including this one */
} slrt_segment;

static inline uint32_t *slrt_calls_of(const slrt_segment *segment) {
  return (uint32_t *)((char *)(segment + 1) + segment->frame_size);
}

typedef enum slrt_process_state {
  SLRT_ACTIVE,  /* running, yet to start, or in a delay that nothing can cut short */
  SLRT_WAITING, /* in a wait (see scheduler/waiting.h) */
  SLRT_WOKEN    /* ready to run, but not yet back from its wait */
} slrt_process_state;

/* Why a woken process was woken. With none of these, a condition is to be checked again. */
enum { SLRT_GRANTED = 1, SLRT_TIMER_DUE = 2, SLRT_UNWIND = 4 };

/* The marks of a process. The last two are for the search for a deadlock. */
/* CONTESTED: a condition may yet win its select from the case that was granted. */
enum { SLRT_ENDED = 1, SLRT_CANCELLED = 2, SLRT_STUCK = 4, SLRT_VISITED = 8, SLRT_CONTESTED = 16 };

/* What few processes need. */
typedef struct slrt_process_extra {
  slrt_queue joiners;
  slrt_queue interruptions;     /* see scheduler/interrupt.h */
  slrt_queue filed_holds;       /* see modelling/holds.h */
  slrt_segment *segment;        /* the innermost recursive blocking call */
  struct slrt_tracker *tracker; /* of what an isolated thread makes in shadows: see api/cycles.h */
} slrt_process_extra;

/* Its function's frame follows it. A process holds a reference to itself until it ends. */
struct SLRT_ALIGNED slrt_process {
  slrt_header header;
  slrt_step_fn *step;
  slrt_process *next; /* among those ready, or in a timer's chain */
  union {
    slrt_timer *timer;       /* its tracked timer in the wheel, or `near`, or null */
    slrt_process *chain_end; /* while it heads a timer's chain */
  };
  struct slrt_waiter *waits; /* one for each case of its wait, the last first */
  struct slrt_hold *holds;   /* newest first */
  slrt_process_extra *extra; /* may be null */
  uint32_t number;
  uint8_t state, wake_reasons, marks;
  uint8_t timer_choice; /* the case of its wait that the timer stands for */
};

#define SLRT_PROCESS_FORMAT "process %s#%u"
#define SLRT_PROCESS_ARGUMENTS(run, process) slrt_class_of(run, process)->name, (process)->number

SLRT_END
