/* Interrupts and cancellation.
 *
 * Both take a process out of a wait that it has not yet come back from, and it unwinds when it next runs. What had been
 * granted to it goes back. Where that is no longer possible, or the process is not in a wait, the interruption is kept
 * for the next wait that it starts. */
#pragma once

#include "scheduler/waiting.h"

SLRT_BEGIN

typedef struct slrt_interruption {
  struct slrt_interruption *next;
  slrt_string *cause;
  const struct slrt_hold *evicted; /* for a preemption, which is void if that hold ends before it is delivered */
  uint32_t site;
  bool cancels, delivered;
} slrt_interruption;

void slrt_interrupt(slangsim_run *run, slrt_process *process, slrt_string *cause, slrt_where where);
void slrt_cancel(slangsim_run *run, slrt_process *process, slrt_where where);
/* Leaves settling to its caller. */
void slrt_preempt(slangsim_run *run, const struct slrt_hold *hold, uint32_t site);
/* Whether the hold's eviction has yet to be delivered; and making sure that it never is. */
bool slrt_is_preemption_kept(const struct slrt_hold *hold);
SLRT_ASIDE void slrt_void_preemption(slangsim_run *run, const struct slrt_hold *hold);
void slrt_drop_interruptions(slangsim_run *run, slrt_process *process);

/* slrt_suspend for models that interrupt: it delivers any interruption that was kept. */
void slrt_suspend_interruptibly(slangsim_run *run);

/* While unwinding, at a handler: a cancelled process passes it by, and any other takes the cause. */
static inline bool slrt_is_cancelled(const slangsim_run *run) { return run->current->marks & SLRT_CANCELLED; }
slrt_string *slrt_take_interrupt(slangsim_run *run);
SLRT_FAILS void slrt_fail_unhandled_interrupt(slangsim_run *run);

SLRT_END
