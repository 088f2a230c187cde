#include "modelling/signal.h"

#include "scheduler/journal.h"
#include "scheduler/watch.h"
#include "values/string.h"

#include <math.h>

enum { CHANGED = 1, RISING = 2, FALLING = 4 };

static const slrt_wait_kind edge_waiting = {.verb = "wait"};

static slrt_kind kind_of(const slrt_signal *signal) { return signal->component.header.detail; }

static void clear(slangsim_run *run, slrt_component *component) {
  const slrt_signal *signal = (slrt_signal *)component;
  slrt_release_value(run, kind_of(signal), signal->value);
}

static const slrt_component_class signal_class = {
    .type_name = "signal", .kind = SLRT_SIGNAL, .size = sizeof(slrt_signal), .clear = clear};

slrt_signal *slrt_signal_make(slangsim_run *run, slrt_value initial, slrt_kind kind, slrt_where where) {
  slrt_signal *signal = slrt_component_make(run, &signal_class, kind, where);
  slrt_retain_value(kind, initial);
  signal->value = initial;
  /* Isolated threads may share main's signals. */
  if (!run->initialised) slrt_make_immortal(signal);
  return signal;
}

slrt_string *slrt_signal_read_string(slangsim_run *run, const slrt_signal *signal) {
  const slrt_string *text = slrt_to_pointer(signal->value);
  return text ? slrt_string_make(run, text->bytes, (size_t)text->size) : NULL;
}

static void write_deferred(slangsim_run *run, void *signal, slrt_value value, slrt_where where) {
  slrt_signal_write(run, signal, value, where);
  slrt_release_value(run, kind_of(signal), value);
  slrt_release(run, signal);
}

void slrt_signal_write(slangsim_run *run, slrt_signal *signal, slrt_value value, slrt_where where) {
  slrt_retain_value(kind_of(signal), value);
  if (SLRT_UNLIKELY(run->real)) {
    slrt_retain(signal);
    slrt_defer(run, write_deferred, signal, value, where);
    return;
  }
  const slrt_process *writer = run->current;
  const uint32_t number = writer ? writer->number : 0;
  if (SLRT_LIKELY(!signal->is_written)) {
    signal->is_written = true;
    slrt_retain(signal);
    signal->next_written = NULL;
    *run->written_signals_end = signal;
    run->written_signals_end = &signal->next_written;
  } else if (!writer || (signal->writer == writer && signal->writer_number == number)) {
    slrt_release_value(run, kind_of(signal), signal->next_value);
  } else {
    slrt_note(run, signal->writer_site, "process #%u wrote it here", signal->writer_number);
    slrt_fail(run, where, "two processes write the signal '%s' in one step",
              slrt_component_name(run, &signal->component));
  }
  signal->next_value = value;
  signal->writer = writer;
  signal->writer_number = number;
  signal->writer_site = slrt_site_of(where);
}

static uint8_t edges_between(slrt_kind kind, slrt_value before, slrt_value after) {
  if (before == after) return 0;
  if (kind < SLRT_FLOAT) return CHANGED | ((int64_t)after > (int64_t)before ? RISING : FALLING);
  if (kind == SLRT_STRING) return slrt_string_compare(slrt_to_pointer(before), slrt_to_pointer(after)) ? CHANGED : 0;
  const double from = slrt_to_float(before), to = slrt_to_float(after);
  if (from == to || (isnan(from) && isnan(to))) return 0;
  return CHANGED | (to > from ? RISING : 0) | (to < from ? FALLING : 0);
}

static bool is_triggered(const slrt_waiter *waiter) {
  return waiter->kind == &edge_waiting && ((const slrt_signal *)waiter->component)->edges & waiter->value;
}

/* Edges published together are ready together, so the first written of a process's cases wins. */
static slrt_waiter *first_triggered_case(slrt_waiter *waiter) {
  for (slrt_waiter *other = waiter->process->waits; other; other = other->sibling)
    if (other->choice < waiter->choice && is_triggered(other)) waiter = other;
  return waiter;
}

static slrt_queue *queue_for(slrt_signal *signal, slrt_value edges) {
  return edges & RISING ? &signal->rising : edges & FALLING ? &signal->falling : &signal->any_edge;
}

/* In the order in which they came, whichever queue they are in. */
static void wake_waiters(slangsim_run *run, slrt_signal *signal) {
  for (const slrt_queue *queue = queue_for(signal, signal->edges);;) {
    slrt_node *next = queue->first, *other = signal->any_edge.first;
    if (other && (!next || other->ticket < next->ticket)) next = other;
    if (!next) break;
    slrt_grant(run, first_triggered_case((slrt_waiter *)next));
  }
  slrt_touch(run, signal);
}

void slrt_publish_signals(slangsim_run *run) {
  slrt_signal *written = run->written_signals;
  run->written_signals = NULL;
  run->written_signals_end = &run->written_signals;
  run->current = NULL;
  if (slrt_is_observed(run)) slrt_observe_between(run, SLANGSIM_PUBLISH, NULL, NULL, 0);
  for (slrt_signal *signal = written; signal; signal = signal->next_written) {
    signal->edges = edges_between(kind_of(signal), signal->value, signal->next_value);
    slrt_release_value(run, kind_of(signal), signal->value);
    signal->value = signal->next_value;
    signal->is_written = false;
    if (SLRT_UNLIKELY(run->watches.count) && signal->edges) slrt_forewarn_watchers(run, signal);
  }
  for (slrt_signal *signal = written, *next; signal; signal = next) {
    next = signal->next_written;
    if (signal->edges) wake_waiters(run, signal);
    signal->edges = 0;
    slrt_release(run, signal);
  }
  slrt_settle(run);
}

/* An isolated thread has no selects, so its wait has one case. */
static void await_deferred(slangsim_run *run, void *signal, slrt_value edge, slrt_where where) {
  slrt_enlist(run, &edge_waiting, signal, queue_for(signal, edge), 0, 0, where)->value = edge;
}

SLRT_ALWAYS_INLINE void await_edge(slangsim_run *run, slrt_signal *signal, slrt_value edge, uint32_t choice,
                                   slrt_where where) {
  if (SLRT_UNLIKELY(run->real))
    slrt_defer(run, await_deferred, signal, edge, where);
  else
    slrt_enlist(run, &edge_waiting, &signal->component, queue_for(signal, edge), 0, choice, where)->value = edge;
}

void slrt_changed_later(slangsim_run *run, slrt_signal *signal, uint32_t choice, slrt_where where) {
  await_edge(run, signal, CHANGED, choice, where);
}

void slrt_rising_later(slangsim_run *run, slrt_signal *signal, uint32_t choice, slrt_where where) {
  await_edge(run, signal, RISING, choice, where);
}

void slrt_falling_later(slangsim_run *run, slrt_signal *signal, uint32_t choice, slrt_where where) {
  await_edge(run, signal, FALLING, choice, where);
}
