#include "scheduler/interrupt.h"

/* The process has an `extra`. */
static slrt_interruption *first_of(const slrt_process *process) {
  return (slrt_interruption *)process->extra->interruptions.first;
}

static slrt_interruption *keep(slangsim_run *run, slrt_process *process, slrt_interruption interruption) {
  slrt_interruption *kept = slrt_allocate(run, sizeof *kept);
  *kept = interruption;
  slrt_rank_last(run, &kept->node, kept->cancels);
  slrt_queue_add(run, &slrt_extra_of(run, process)->interruptions, &kept->node);
  return kept;
}

void slrt_clear_handle(slrt_interruption *interruption) {
  if (!interruption || !interruption->handle) return;
  *interruption->handle = NULL;
  interruption->handle = NULL;
}

/* Frees an interruption, and gives its cause. */
static slrt_string *take(slangsim_run *run, slrt_process *process, slrt_interruption *interruption) {
  slrt_string *cause = interruption->cause;
  slrt_clear_handle(interruption);
  slrt_queue_remove(run, &process->extra->interruptions, &interruption->node);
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
  slrt_interruption *first = first_of(process);
  if (first->delivered || !leave_wait(run, process)) return;
  first->delivered = true;
  slrt_clear_handle(first);
  if (first->cancels) end_cancelled(run, process);
}

void slrt_send_interrupt(slangsim_run *run, slrt_process *process, slrt_string *cause, slrt_interruption **handle,
                         bool at_once, uint32_t site) {
  if (slrt_is_observed(run)) slrt_observe_between(run, SLANGSIM_INTERRUPT, process, slrt_chars(cause), site);
  slrt_interruption *kept = keep(run, process, (slrt_interruption){.cause = cause, .handle = handle, .site = site});
  if (handle) *handle = kept;
  if (at_once && process->state != SLRT_ACTIVE && kept == first_of(process)) deliver(run, process);
}

void slrt_interrupt(slangsim_run *run, slrt_process *process, slrt_string *cause, slrt_where where) {
  slrt_check_process(run, process, where);
  if (!slrt_alive(process)) return;
  slrt_retain(cause);
  slrt_send_interrupt(run, process, cause, NULL, true, slrt_site_of(where));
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

void slrt_revoke_interrupt(slangsim_run *run, slrt_process *process, slrt_interruption *interruption) {
  if (interruption) slrt_release(run, take(run, process, interruption));
}

void slrt_drop_interruptions(slangsim_run *run, slrt_process *process) {
  while (first_of(process)) slrt_revoke_interrupt(run, process, first_of(process));
}

void slrt_deliver_kept(slangsim_run *run, slrt_process *process) {
  deliver(run, process);
  slrt_settle(run);
}

slrt_string *slrt_take_interrupt(slangsim_run *run) { return take(run, run->current, first_of(run->current)); }

void slrt_fail_unhandled_interrupt(slangsim_run *run) {
  const slrt_interruption *interruption = first_of(run->current);
  slrt_note(run, interruption->site, "the interrupt came from here");
  slrt_fail(run, run->unwinding_from,
            SLRT_PROCESS_FORMAT
            " is interrupted (\"%s\") with no handler; put the wait inside 'try { } interrupted { }'",
            SLRT_PROCESS_ARGUMENTS(run, run->current), slrt_chars(interruption->cause));
}
