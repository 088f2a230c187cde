/* Interrupts and cancellation.
 *
 * Both take a process out of a wait that it has not yet come back from, and it unwinds when it next runs. What had been
 * granted to it goes back. Where that is no longer possible, or the process is not in a wait, the interruption is kept
 * for the next wait that it starts. */
#pragma once

#include "scheduler/waiting.h"

SLRT_BEGIN

/* It stays first in its process's list from when it is delivered until a handler takes it. */
typedef struct slrt_interruption {
  struct slrt_interruption *next;
  slrt_string *cause;
  const void *ticket; /* if it may be revoked: whatever its sender knows it by */
  uint32_t site;
  bool cancels, delivered;
} slrt_interruption;

void slrt_interrupt(slangsim_run *run, slrt_process *process, slrt_string *cause, slrt_where where);
void slrt_cancel(slangsim_run *run, slrt_process *process, slrt_where where);
/* An interrupt that can be revoked by its ticket until it is delivered. Unless `at_once`, it is kept for the process's
 * next wait. It takes over the reference to `cause`, and leaves settling to its caller. */
void slrt_interrupt_revocably(slangsim_run *run, slrt_process *process, slrt_string *cause, const void *ticket,
                              bool at_once, uint32_t site);
bool slrt_is_interrupt_revocable(const slrt_process *process, const void *ticket);
/* Does nothing if it is too late. */
SLRT_ASIDE void slrt_revoke_interrupt(slangsim_run *run, slrt_process *process, const void *ticket);
void slrt_drop_interruptions(slangsim_run *run, slrt_process *process);

/* slrt_suspend for models that interrupt: it delivers any interruption that was kept. */
void slrt_suspend_interruptibly(slangsim_run *run);

/* While unwinding, at a handler: a cancelled process passes it by, and any other takes the cause. */
static inline bool slrt_is_cancelled(const slangsim_run *run) { return run->current->marks & SLRT_CANCELLED; }
slrt_string *slrt_take_interrupt(slangsim_run *run);
SLRT_FAILS void slrt_fail_unhandled_interrupt(slangsim_run *run);

SLRT_END
