#include "scheduler/waiting.h"

#include "scheduler/delay.h"

void slrt_observe_wait(slangsim_run *run, const slrt_waiter *waiter) {
  slrt_observe_wait_as(run, waiter, waiter->kind->verb);
}

void slrt_observe_wait_as(slangsim_run *run, const slrt_waiter *waiter, const char *verb) {
  const slangsim_event event = {.action = SLANGSIM_WAIT, .text = verb, .priority = waiter->node.priority};
  slrt_observe_at(run, event, waiter->process, waiter->component, waiter->site);
}

void slrt_delay_any_later(slangsim_run *run, slangsim_ticks ticks, uint32_t choice) {
  slrt_process *process = run->current;
  const uintptr_t owner = (uintptr_t)process | SLRT_TRACKED;
  SLRT_ASSERT(!process->timer);
  process->timer_choice = (uint8_t)(choice >> SLRT_INSTANCE_BITS);
  if (SLRT_LIKELY(slrt_needs_timer(ticks)))
    slrt_timers_add(run, run->now + ticks, owner);
  else if (!ticks)
    slrt_make_ready(run, slrt_timer_due(owner));
}

void slrt_fail_case_count(slangsim_run *run, int32_t count, slrt_where where) {
  if (count) slrt_fail(run, where, "this makes %d cases, and the limit is %d", count, 1 << SLRT_INSTANCE_BITS);
  slrt_fail(run, where,
            "this 'select' would wait for ever, since its 'if' and 'for' leave it no case; add a 'default'");
}

void slrt_withdraw(slangsim_run *run, slrt_process *process, slrt_waiter *spared) {
  if (process->timer) slrt_timers_cancel(run, process);
  slrt_waiter *waiter = process->waits;
  process->waits = spared;
  for (slrt_waiter *sibling; waiter; waiter = sibling) {
    sibling = waiter->sibling;
    if (waiter == spared) continue;
    if (slrt_is_observed(run) && waiter->component)
      slrt_observe_at(run, (slangsim_event){.action = SLANGSIM_WITHDRAW, .text = spared ? spared->kind->verb : ""},
                      process, waiter->component, waiter->site);
    if (waiter->queue) slrt_queue_remove(run, waiter->queue, &waiter->node);
    if (waiter->kind->withdrawn) waiter->kind->withdrawn(run, waiter);
    slrt_free(run, waiter, sizeof *waiter);
  }
  if (spared) spared->sibling = NULL;
}

slrt_waiter *slrt_set_aside_outrun(slangsim_run *run, slrt_queue *queue) {
  slrt_waiter *first;
  while ((first = (slrt_waiter *)queue->first) && slrt_is_outrun(first->process, first->choice))
    slrt_queue_set_aside(run, queue, &first->node);
  return first;
}

void slrt_grant_all(slangsim_run *run, slrt_queue *queue) {
  for (slrt_waiter *waiter; (waiter = slrt_first_eligible(run, queue));) slrt_grant(run, waiter);
}

int32_t slrt_collect_ungranted(slangsim_run *run, slrt_where where) {
  slrt_process *process = run->current;
  const uint8_t reasons = process->wake_reasons;
  process->wake_reasons = 0;
  process->state = reasons ? SLRT_ACTIVE : SLRT_WAITING;
  if (!reasons) return SLRT_KEEP_WAITING;
  if (reasons & SLRT_UNWIND) {
    run->unwinding_from = where;
    return SLRT_INTERRUPTED;
  }
  if (process->waits) {
    slrt_withdraw(run, process, NULL);
    slrt_settle(run);
  }
  return process->timer_choice << SLRT_INSTANCE_BITS;
}

void slrt_unsettle(slangsim_run *run, slrt_component *component) {
  if (component->unsettled) return;
  component->unsettled = true;
  slrt_retain(component);
  component->next_unsettled = NULL;
  *(run->unsettled ? &run->last_unsettled->next_unsettled : &run->unsettled) = component;
  run->last_unsettled = component;
}

void slrt_serve_unsettled(slangsim_run *run) {
  for (slrt_component *component; (component = run->unsettled);) {
    run->unsettled = component->next_unsettled;
    component->unsettled = false;
    component->class_->serve(run, component);
    slrt_release(run, component);
  }
}
