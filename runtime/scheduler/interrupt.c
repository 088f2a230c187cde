#include "scheduler/interrupt.h"

static slrt_interruption *keep(slangsim_run *run, slrt_process *process, slrt_interruption interruption) {
  slrt_interruption **place = &slrt_extra_of(run, process)->interruptions;
  while (*place && !interruption.cancels) place = &(*place)->next;
  interruption.next = *place;
  slrt_interruption *kept = slrt_allocate(run, sizeof *kept);
  *kept = interruption;
  return *place = kept;
}

/* Unlinks an interruption and gives its cause. */
static slrt_string *take(slangsim_run *run, slrt_interruption **place) {
  slrt_interruption *interruption = *place;
  slrt_string *cause = interruption->cause;
  *place = interruption->next;
  slrt_free(run, interruption, sizeof *interruption);
  return cause;
}

/* Takes the process out of its wait, to unwind. False if what it was granted cannot go back. */
static bool leave_wait(slangsim_run *run, slrt_process *process) {
  if (process->wake_reasons & SLRT_GRANTED) {
    slrt_waiter *waiter = process->waits;
    if (waiter->kind->undo && !waiter->kind->undo(run, waiter)) return false;
    process->waits = NULL;
    slrt_free(run, waiter, sizeof *waiter);
  }
  slrt_withdraw(run, process, NULL);
  process->wake_reasons = SLRT_UNWIND;
  slrt_wake(run, process);
  return true;
}

static void end_cancelled(slangsim_run *run, slrt_process *process) {
  process->marks |= SLRT_CANCELLED;
  slrt_process_retire(run, process);
}

/* Delivers the first interruption kept for a process that is in a wait, if it can. */
static void deliver(slangsim_run *run, slrt_process *process) {
  slrt_interruption *first = process->extra->interruptions;
  if (first->delivered || !leave_wait(run, process)) return;
  first->delivered = true;
  if (first->cancels) end_cancelled(run, process);
}

void slrt_interrupt_revocably(slangsim_run *run, slrt_process *process, slrt_string *cause, const void *ticket,
                              bool at_once, uint32_t site) {
  if (slrt_is_observed(run)) slrt_observe_between(run, SLANGSIM_INTERRUPT, process, slrt_chars(cause), site);
  const slrt_interruption *kept =
      keep(run, process, (slrt_interruption){.cause = cause, .ticket = ticket, .site = site});
  if (at_once && process->state != SLRT_ACTIVE && kept == process->extra->interruptions) deliver(run, process);
}

void slrt_interrupt(slangsim_run *run, slrt_process *process, slrt_string *cause, slrt_where where) {
  slrt_check_process(run, process, where);
  if (!slrt_alive(process)) return;
  slrt_retain(cause);
  slrt_interrupt_revocably(run, process, cause, NULL, true, slrt_site_of(where));
  slrt_settle(run);
}

void slrt_cancel(slangsim_run *run, slrt_process *process, slrt_where where) {
  slrt_check_process(run, process, where);
  if (!slrt_alive(process)) return;
  if (slrt_is_observed(run)) slrt_observe_between(run, SLANGSIM_CANCEL, process, NULL, slrt_site_of(where));
  if (process->state == SLRT_ACTIVE && process != run->current) {
    /* It is yet to start, or between two passes; at both places it checks for this. */
    end_cancelled(run, process);
    return;
  }
  keep(run, process, (slrt_interruption){.cancels = true});
  if (process->state != SLRT_ACTIVE) deliver(run, process);
  slrt_settle(run);
}

static slrt_interruption **find_revocable(const slrt_process *process, const void *ticket) {
  if (!process->extra) return NULL;
  for (slrt_interruption **place = &process->extra->interruptions; *place; place = &(*place)->next)
    if ((*place)->ticket == ticket && !(*place)->delivered) return place;
  return NULL;
}

bool slrt_is_interrupt_revocable(const slrt_process *process, const void *ticket) {
  return find_revocable(process, ticket);
}

void slrt_revoke_interrupt(slangsim_run *run, slrt_process *process, const void *ticket) {
  slrt_interruption **place = find_revocable(process, ticket);
  if (place) slrt_release(run, take(run, place));
}

void slrt_drop_interruptions(slangsim_run *run, slrt_process *process) {
  while (process->extra->interruptions) slrt_release(run, take(run, &process->extra->interruptions));
}

void slrt_suspend_interruptibly(slangsim_run *run) {
  slrt_process *process = run->current;
  slrt_suspend(run);
  if (SLRT_LIKELY(!process->extra || !process->extra->interruptions)) return;
  deliver(run, process);
  slrt_settle(run);
}

slrt_string *slrt_take_interrupt(slangsim_run *run) { return take(run, &run->current->extra->interruptions); }

void slrt_fail_unhandled_interrupt(slangsim_run *run) {
  const slrt_interruption *interruption = run->current->extra->interruptions;
  slrt_note(run, interruption->site, "the interrupt came from here");
  slrt_fail(run, run->unwinding_from,
            SLRT_PROCESS_FORMAT
            " is interrupted (\"%s\") with no handler; put the wait inside 'try { } interrupted { }'",
            SLRT_PROCESS_ARGUMENTS(run, run->current), slrt_chars(interruption->cause));
}
