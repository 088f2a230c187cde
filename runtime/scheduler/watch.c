#include "scheduler/watch.h"

#include "scheduler/waiting.h"

#include <stdlib.h>

typedef struct slrt_watch {
  struct slrt_watch *next, **link; /* in its bucket, newest first; `link` is null once it has fired */
  struct slrt_watch *sibling;      /* the same condition's next watch */
  slrt_header *owner;
  int64_t slot;
  slrt_waiter *waiter;
} watch;

static watch **bucket_for(const slrt_watches *watches, const void *owner, int64_t slot) {
  const uint64_t golden = 0x9e3779b97f4a7c15U, mixed = ((uintptr_t)owner * golden + (uint64_t)slot) * golden;
  return &watches->buckets[mixed >> 32 & (watches->bucket_count - 1)];
}

static void link_watch(slrt_watches *watches, watch *added) {
  added->link = bucket_for(watches, added->owner, added->slot);
  added->next = *added->link;
  if (added->next) added->next->link = &added->next;
  *added->link = added;
}

static void unlink_watch(slrt_watches *watches, watch *removed) {
  *removed->link = removed->next;
  if (removed->next) removed->next->link = removed->link;
  removed->link = NULL;
  watches->count--;
}

static void grow_table(slangsim_run *run) {
  slrt_watches *watches = &run->watches;
  watch **old = watches->buckets;
  const size_t old_count = watches->bucket_count, count = old_count ? old_count * 2 : 32;
  watches->buckets = slrt_allocate_zeroed(run, count * sizeof(watch *));
  watches->bucket_count = count;
  for (size_t i = 0; i < old_count; i++) {
    for (watch *moved = old[i], *next; moved; moved = next) {
      next = moved->next;
      link_watch(watches, moved);
    }
  }
  slrt_reallocate(run, old, old_count * sizeof(watch *), 0);
}

static bool has_elements(const slrt_header *owner) {
  return owner && (owner->kind == SLRT_ARRAY || owner->kind == SLRT_MAP);
}

/* What the condition at hand has read stands first in its bucket, so most repeats are seen. Any other does no harm. */
static void add_once(slangsim_run *run, slrt_header *owner, int64_t slot) {
  slrt_watches *watches = &run->watches;
  slrt_waiter *waiter = watches->recording;
  if (watches->count >= watches->bucket_count) grow_table(run);
  for (const watch *own = *bucket_for(watches, owner, slot); own && own->waiter == waiter; own = own->next)
    if (own->owner == owner && own->slot == slot) return;
  watch *added = slrt_allocate(run, sizeof *added);
  *added = (watch){.sibling = waiter->condition.watches, .owner = owner, .slot = slot, .waiter = waiter};
  slrt_retain(owner);
  waiter->condition.watches = added;
  link_watch(watches, added);
  watches->count++;
}

void slrt_add_watch(slangsim_run *run, void *owner, int64_t slot) {
  add_once(run, owner, slot);
  if (has_elements(owner)) add_once(run, owner, SLRT_EVERYTHING);
}

/* Adds the slot's watchers to the `count` that are to be woken, and gives the new count. */
static size_t fire(slangsim_run *run, const void *owner, int64_t slot, size_t count) {
  slrt_watches *watches = &run->watches;
  for (watch *fired = *bucket_for(watches, owner, slot), *next; fired; fired = next) {
    next = fired->next;
    if (fired->owner != owner || fired->slot != slot) continue;
    unlink_watch(watches, fired);
    fired->waiter->condition.is_stale = true;
    watches->woken = slrt_grow_list(run, watches->woken, count, &watches->woken_capacity, sizeof(slrt_waiter *));
    watches->woken[count++] = fired->waiter;
  }
  return count;
}

static int by_ticket(const void *first, const void *second) {
  const uint64_t a = (*(slrt_waiter *const *)first)->condition.ticket,
                 b = (*(slrt_waiter *const *)second)->condition.ticket;
  return (a > b) - (a < b);
}

void slrt_wake_watchers(slangsim_run *run, const void *owner, int64_t slot) {
  /* A condition can change only what it has made itself. */
  if (run->watches.recording) return;
  size_t count = fire(run, owner, slot, 0);
  if (slot != SLRT_EVERYTHING && has_elements(owner)) count = fire(run, owner, SLRT_CONTENTS, count);
  slrt_waiter **woken = run->watches.woken;
  if (count > 1) qsort(woken, count, sizeof(slrt_waiter *), by_ticket);
  for (size_t i = 0; i < count; i++) {
    if (i && woken[i] == woken[i - 1]) continue;
    if (slrt_is_observed(run)) slrt_observe_between(run, SLANGSIM_WAKE, woken[i]->process, NULL, 0);
    slrt_wake(run, woken[i]->process);
  }
}

void slrt_forewarn_watchers(slangsim_run *run, const void *owner) {
  for (const watch *each = *bucket_for(&run->watches, owner, SLRT_EVERYTHING); each; each = each->next)
    if (each->owner == owner) each->waiter->condition.is_stale = true;
}

static void forget_watches(slangsim_run *run, slrt_waiter *waiter) {
  /* All leave the table first, since freeing an owner may touch it. */
  for (watch *forgotten = waiter->condition.watches; forgotten; forgotten = forgotten->sibling)
    if (forgotten->link) unlink_watch(&run->watches, forgotten);
  for (watch *forgotten; (forgotten = waiter->condition.watches);) {
    waiter->condition.watches = forgotten->sibling;
    slrt_release(run, forgotten->owner);
    slrt_free(run, forgotten, sizeof *forgotten);
  }
  waiter->condition.is_stale = false;
}

static bool reads(const slrt_waiter *waiter, const void *owner) {
  for (const watch *each = waiter->condition.watches; each; each = each->sibling)
    if (each->owner == owner) return true;
  return false;
}

/* A condition that was due to be looked at may have held when a later case was granted. So it is still looked at,
 * unless the grant itself may have changed it. */
static void withdraw_condition(slangsim_run *run, slrt_waiter *waiter) {
  const slrt_waiter *winner = waiter->process->waits;
  if (winner && waiter->condition.is_stale && waiter->choice < winner->choice &&
      (!winner->kind->undo || !reads(waiter, winner->component)))
    waiter->process->marks |= SLRT_CONTESTED;
  forget_watches(run, waiter);
}

static const slrt_wait_kind watching = {.verb = "until", .withdrawn = withdraw_condition};

/* A rival condition that holds wins, if what was granted can go back. */
static void end_contest(slangsim_run *run, slrt_process *process) {
  slrt_waiter *granted = process->waits;
  if (granted->kind->undo && !granted->kind->undo(run, granted)) return;
  granted->kind = &watching;
  granted->choice = run->watches.rival_choice;
  slrt_settle(run);
}

bool slrt_watch_begin(slangsim_run *run, uint32_t choice, slrt_where where) {
  slrt_process *process = run->current;
  if (process->wake_reasons & SLRT_GRANTED) {
    run->watches.rival_choice = choice;
    return process->marks & SLRT_CONTESTED && choice < process->waits->choice;
  }
  process->marks &= (uint8_t)~SLRT_CONTESTED;
  if (process->wake_reasons & SLRT_UNWIND || slrt_is_outrun(process, choice)) return false;
  slrt_waiter *waiter = process->waits;
  while (waiter && waiter->choice != choice) waiter = waiter->sibling;
  if (!waiter) {
    waiter = slrt_enlist(run, &watching, NULL, NULL, 0, choice, where);
    waiter->condition.watches = NULL;
    waiter->condition.ticket = run->watches.tickets++;
  }
  forget_watches(run, waiter);
  run->watches.recording = waiter;
  return true;
}

void slrt_watch_end(slangsim_run *run, bool holds) {
  slrt_waiter *waiter = run->watches.recording;
  run->watches.recording = NULL;
  if (!holds) return;
  if (!waiter) {
    end_contest(run, run->current);
    return;
  }
  if (SLRT_UNLIKELY(run->watches.rehearsal)) {
    *run->watches.rehearsal = true;
    return;
  }
  forget_watches(run, waiter);
  slrt_grant(run, waiter);
  slrt_settle(run);
}

/* ---- Rehearsing ---- */

static const watch *watch_from(const watch *each, const void *owner) {
  while (each && each->owner != owner) each = each->next;
  return each;
}

static const watch *first_watch(const slangsim_run *run, const void *owner) {
  return run->watches.count ? watch_from(*bucket_for(&run->watches, owner, SLRT_EVERYTHING), owner) : NULL;
}

bool slrt_is_watched(const slangsim_run *run, const void *owner) { return first_watch(run, owner); }

void slrt_list_watchers(slangsim_run *run, const void *owner, slrt_watchers *watchers) {
  for (const watch *each = first_watch(run, owner); each; each = watch_from(each->next, owner)) {
    watchers->processes =
        slrt_grow_list(run, watchers->processes, watchers->count, &watchers->capacity, sizeof(slrt_process *));
    watchers->processes[watchers->count++] = each->waiter->process;
  }
}

/* A process that takes a step for no reason looks at its conditions, and waits on. */
bool slrt_rehearse_conditions(slangsim_run *run, const slrt_watchers *watchers) {
  slangsim_event_fn *observer = run->host.event;
  bool any_holds = false;
  run->host.event = NULL;
  run->watches.rehearsal = &any_holds;
  for (size_t i = 0; i < watchers->count; i++) {
    slrt_process *process = run->current = watchers->processes[i];
    SLRT_ASSERT(process->state == SLRT_WAITING);
    process->step(run, process);
  }
  run->current = NULL;
  run->watches.rehearsal = NULL;
  run->host.event = observer;
  return any_holds;
}

/* The conditions look once more, so that they watch what they really read. */
void slrt_end_rehearsal(slangsim_run *run, slrt_watchers *watchers) {
  slrt_rehearse_conditions(run, watchers);
  slrt_reallocate(run, watchers->processes, watchers->capacity * sizeof(slrt_process *), 0);
}
