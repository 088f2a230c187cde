/* Interrupts and cancellation.
 *
 * Both take a process out of a wait that it has not yet come back from, and it unwinds when it next runs. What had been
 * granted to it goes back. Where that is no longer possible, or the process is not in a wait, the interruption is kept
 * for the next wait that it starts. */
#pragma once

#include "scheduler/waiting.h"

SLRT_BEGIN

/* In its process's queue, where a cancellation goes ahead. Once delivered, it stays first until a handler takes it. */
typedef struct slrt_interruption {
  slrt_node node;
  slrt_string *cause;
  struct slrt_interruption **handle; /* its sender's pointer to it, if it can still be revoked */
  uint32_t site;
  bool cancels, delivered;
} slrt_interruption;

void slrt_interrupt(slangsim_run *run, slrt_process *process, slrt_string *cause, slrt_where where);
void slrt_cancel(slangsim_run *run, slrt_process *process, slrt_where where);
/* Sends an interrupt, which takes over the reference to `cause`. Unless `at_once`, it is kept for the process's next
 * wait. If there is a `handle`, that points to the interrupt until it is delivered or gone, and is null afterwards.
 * Leaves settling to its caller. */
void slrt_send_interrupt(slangsim_run *run, slrt_process *process, slrt_string *cause, slrt_interruption **handle,
                         bool at_once, uint32_t site);
/* These two take what a handle points to, and accept null. The first undoes the interrupt, and the second lets it
 * stand. */
void slrt_revoke_interrupt(slangsim_run *run, slrt_process *process, slrt_interruption *interruption);
void slrt_clear_handle(slrt_interruption *interruption);
void slrt_drop_interruptions(slangsim_run *run, slrt_process *process);

SLRT_RARE void slrt_deliver_kept(slangsim_run *run, slrt_process *process);

/* slrt_suspend for processes that can be interrupted: it delivers any interruption that was kept. */
static inline void slrt_suspend_interruptibly(slangsim_run *run) {
  slrt_process *process = run->current;
  slrt_suspend(run);
  if (SLRT_UNLIKELY(process->extra && process->extra->interruptions.first)) slrt_deliver_kept(run, process);
}

/* While unwinding, at a handler: a cancelled process passes it by, and any other takes the cause. */
static inline bool slrt_is_cancelled(const slangsim_run *run) { return run->current->marks & SLRT_CANCELLED; }
slrt_string *slrt_take_interrupt(slangsim_run *run);
SLRT_FAILS void slrt_fail_unhandled_interrupt(slangsim_run *run);

SLRT_END
