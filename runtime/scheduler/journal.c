#include "scheduler/journal.h"

#include "scheduler/process.h"

#include <string.h>

/* `calls` is the chain of calls at `where`, for any error that the action reports. */
typedef struct slrt_journal_entry {
  slrt_deferred_fn *action;
  void *subject;
  slrt_value value;
  slrt_where where;
  uint32_t *calls;
} entry;

static size_t calls_size(slrt_where where) { return (size_t)(where >> 32) * sizeof(uint32_t); }

static void *duplicate(slangsim_run *run, const void *bytes, size_t size) {
  return size ? memcpy(slrt_allocate(run, size), bytes, size) : NULL;
}

void slrt_defer(slangsim_run *shadow, slrt_deferred_fn *action, void *subject, slrt_value value, slrt_where where) {
  slrt_journal *journal = &shadow->journal;
  journal->entries = slrt_grow_list(shadow, journal->entries, journal->count, &journal->capacity, sizeof(entry));
  uint32_t *calls = duplicate(shadow, shadow->call_sites, calls_size(where));
  journal->entries[journal->count++] = (entry){action, subject, value, where, calls};
}

void slrt_replay(slangsim_run *run, const slangsim_run *shadow, size_t begin, size_t end) {
  for (size_t i = begin; i < end; i++) {
    const entry *deferred = &shadow->journal.entries[i];
    if (deferred->calls) {
      memcpy(run->call_sites, deferred->calls, calls_size(deferred->where));
      slrt_free(run, deferred->calls, calls_size(deferred->where));
    }
    deferred->action(run, deferred->subject, deferred->value, deferred->where);
  }
}

static void print(slangsim_run *run, void *text, slrt_value size, slrt_where where) {
  (void)where;
  if (run->host.output && !run->host.output(run->host.output_user, text, (size_t)size))
    slrt_leave(run, SLANGSIM_STOPPED);
  slrt_free(run, text, (size_t)size);
}

static bool keep_output(void *shadow, const char *text, size_t size) {
  if (size) slrt_defer(shadow, print, duplicate(shadow, text, size), size, 0);
  return true;
}

void slrt_start_journal(slangsim_run *shadow) {
  shadow->host.output = keep_output;
  shadow->host.output_user = shadow;
}

static void resume_at(slangsim_run *run, void *owner, slrt_value time, slrt_where where) {
  (void)where;
  if ((slangsim_ticks)time == run->now)
    slrt_make_ready(run, owner);
  else
    slrt_timers_add(run, (slangsim_ticks)time, (uintptr_t)owner);
}

static void note_rounded_away(slangsim_run *run, void *unused, slrt_value nothing, slrt_where where) {
  (void)unused, (void)nothing;
  run->rounded_away_site = slrt_site_of(where);
}

static void count_vanished_delay(slangsim_run *run, void *unused, slrt_value count, slrt_where where) {
  (void)unused;
  run->vanished_delay_count += count;
  run->vanished_delay_site = slrt_site_of(where);
}

void slrt_journal_continuation(slangsim_run *shadow) {
  if (shadow->timers.near_count) {
    const slrt_timer timer = slrt_take_near(&shadow->timers);
    shadow->timers.near_times[1] = 0;
    slrt_defer(shadow, resume_at, (void *)timer.owner, (slrt_value)timer.time, 0);
    slrt_close_chain(&shadow->timers, timer.time);
  }
  if (shadow->ready) slrt_defer(shadow, resume_at, shadow->ready, (slrt_value)shadow->now, 0);
  if (shadow->vanished_delay_count)
    slrt_defer(shadow, count_vanished_delay, NULL, shadow->vanished_delay_count, shadow->vanished_delay_site);
  if (shadow->rounded_away_site) slrt_defer(shadow, note_rounded_away, NULL, 0, shadow->rounded_away_site);
  shadow->rounded_away_site = 0;
  shadow->vanished_delay_count = 0;
  shadow->ready = NULL;
  shadow->ready_end = &shadow->ready;
}
