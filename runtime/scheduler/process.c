#include "scheduler/process.h"

#include "scheduler/interrupt.h"
#include "scheduler/waiting.h"
#include "scheduler/watch.h"

void slrt_spawn_thread(slangsim_run *run, uint32_t class_index) {
  run->threads = slrt_grow_list(run, run->threads, run->thread_count, &run->thread_capacity, sizeof(slrt_process *));
  const slrt_process_class *class = &run->model->classes[class_index];
  slrt_process *thread = slrt_spawn(run, class_index, class->size - sizeof *thread, class->recursive, class->site);
  if (!class->is_init) *slrt_pass_ticks(thread) = 0;
  slrt_retain(thread);
  run->threads[run->thread_count++] = thread;
}

slrt_process_extra *slrt_extra_of(slangsim_run *run, slrt_process *process) {
  if (!process->extra) process->extra = slrt_allocate_zeroed(run, sizeof *process->extra);
  return process->extra;
}

void slrt_process_retire(slangsim_run *run, slrt_process *process) {
  SLRT_ASSERT(!(process->marks & SLRT_ENDED) && !process->waits);
  process->marks |= SLRT_ENDED;
  if (process->holds) run->modelling.abandon_holds(run, process);
  if (slrt_is_observed(run)) {
    const slangsim_event event = {.action = SLANGSIM_END, .text = process->marks & SLRT_CANCELLED ? "cancelled" : ""};
    slrt_observe(run, event, process, NULL, slrt_class_of(run, process)->site);
  }
  if (process->extra) {
    slrt_drop_interruptions(run, process);
    slrt_grant_all(run, &process->extra->joiners);
  }
  slrt_touch(run, process);
  slrt_settle(run);
}

void slrt_end_with_ties(slangsim_run *run, slrt_process *process, slrt_progress progress) {
  if (!(process->marks & SLRT_CANCELLED)) {
    if (progress == SLRT_UNWINDING) slrt_fail_unhandled_interrupt(run);
    slrt_process_retire(run, process);
  }
  run->current = NULL;
  if (--process->header.refs == 0) slrt_process_destroy(run, process);
}

void slrt_process_destroy(slangsim_run *run, slrt_process *process) {
  SLRT_ASSERT(!process->holds && !process->waits && !(process->extra && process->extra->joiners.first));
  if (process->extra) slrt_free(run, process->extra, sizeof *process->extra);
  slrt_free(run, process, slrt_class_of(run, process)->size);
}

void slrt_check_process(slangsim_run *run, const slrt_process *process, slrt_where where) {
  if (!process) slrt_fail(run, where, "the process is unset; give it a value with 'spawn' or 'self()' first");
}

slrt_process *slrt_self(slangsim_run *run, slrt_where where) {
  if (!run->current) slrt_fail(run, where, "'self()' has no process to give in an initialiser or a 'final' block");
  slrt_retain(run->current);
  return run->current;
}

bool slrt_join_now(slangsim_run *run, slrt_process *process, slrt_where where) {
  slrt_check_process(run, process, where);
  if (process == run->current) slrt_fail(run, where, "a process cannot join itself");
  if (slrt_alive(process)) return false;
  if (slrt_is_observed(run)) slrt_observe(run, (slangsim_event){.action = SLANGSIM_WAKE}, process, run->current, 0);
  return true;
}

void slrt_join_later(slangsim_run *run, slrt_process *process, uint32_t choice, slrt_where where) {
  static const slrt_wait_kind joining = {.verb = "join"};
  slrt_enlist(run, &joining, NULL, &slrt_extra_of(run, process)->joiners, 0, choice, where);
}

void slrt_terminate(slangsim_run *run) { slrt_leave(run, SLANGSIM_TERMINATED); }
