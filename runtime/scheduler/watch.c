#include "scheduler/watch.h"

#include "scheduler/waiting.h"

typedef struct slrt_watch {
  struct slrt_watch *next, *previous;
  struct slrt_watch *sibling; /* the same condition's next watch */
  const void *address;        /* null once it has fired */
  slrt_waiter *waiter;
} watch;

/* A hash bucket, in the order in which the waits began. */
typedef struct slrt_watch_list {
  watch *first, *last;
} watch_list;

static watch_list *list_for(const slrt_watches *watches, const void *address) {
  return &watches->buckets[((uintptr_t)address * 0x9e3779b97f4a7c15U >> 32) & (watches->bucket_count - 1)];
}

/* The watch that one with this ticket goes behind. */
static watch *place_in(const watch_list *list, uint64_t ticket) {
  watch *previous = list->last;
  while (previous && previous->waiter->condition.ticket > ticket) previous = previous->previous;
  return previous;
}

static void link_watch(watch_list *list, watch *previous, watch *added) {
  watch **from = previous ? &previous->next : &list->first;
  added->previous = previous;
  added->next = *from;
  *(added->next ? &added->next->previous : &list->last) = added;
  *from = added;
}

static void unlink_watch(slrt_watches *watches, watch *removed) {
  watch_list *list = list_for(watches, removed->address);
  *(removed->previous ? &removed->previous->next : &list->first) = removed->next;
  *(removed->next ? &removed->next->previous : &list->last) = removed->previous;
  removed->address = NULL;
  watches->count--;
}

static void grow_table(slangsim_run *run) {
  slrt_watches *watches = &run->watches;
  watch_list *old = watches->buckets;
  const size_t old_count = watches->bucket_count, count = old_count ? old_count * 2 : 32;
  watches->buckets = slrt_allocate_zeroed(run, count * sizeof *old);
  watches->bucket_count = count;
  for (size_t i = 0; i < old_count; i++) {
    for (watch *moved = old[i].first, *next; moved; moved = next) {
      next = moved->next;
      watch_list *list = list_for(watches, moved->address);
      link_watch(list, list->last, moved);
    }
  }
  slrt_reallocate(run, old, old_count * sizeof *old, 0);
}

void slrt_add_watch(slangsim_run *run, const void *address) {
  if (!address) return;
  slrt_watches *watches = &run->watches;
  slrt_waiter *waiter = watches->recording;
  if (watches->count >= watches->bucket_count) grow_table(run);
  watch_list *list = list_for(watches, address);
  watch *previous = place_in(list, waiter->condition.ticket);
  for (const watch *own = previous; own && own->waiter == waiter; own = own->previous)
    if (own->address == address) return;
  watch *added = slrt_allocate(run, sizeof *added);
  *added = (watch){.sibling = waiter->condition.watches, .address = address, .waiter = waiter};
  waiter->condition.watches = added;
  link_watch(list, previous, added);
  watches->count++;
}

void slrt_wake_watchers(slangsim_run *run, const void *address) {
  for (watch *fired = list_for(&run->watches, address)->first, *next; fired; fired = next) {
    next = fired->next;
    if (fired->address != address) continue;
    unlink_watch(&run->watches, fired);
    slrt_process *process = fired->waiter->process;
    if (slrt_is_observed(run)) slrt_observe_between(run, SLANGSIM_WAKE, process, NULL, 0);
    slrt_wake(run, process);
  }
}

static void forget_watches(slangsim_run *run, slrt_waiter *waiter) {
  for (watch *forgotten; (forgotten = waiter->condition.watches);) {
    waiter->condition.watches = forgotten->sibling;
    if (forgotten->address) unlink_watch(&run->watches, forgotten);
    slrt_free(run, forgotten, sizeof *forgotten);
  }
}

static const slrt_wait_kind watching = {.verb = "until", .withdrawn = forget_watches};

bool slrt_watch_begin(slangsim_run *run, uint32_t choice, slrt_where where) {
  slrt_process *process = run->current;
  if (process->wake_reasons & (SLRT_GRANTED | SLRT_UNWIND) || slrt_is_outrun(process, choice)) return false;
  slrt_waiter *waiter = process->waits;
  while (waiter && waiter->choice != choice) waiter = waiter->sibling;
  if (waiter) {
    forget_watches(run, waiter);
  } else {
    waiter = slrt_enlist(run, &watching, NULL, NULL, 0, choice, where);
    waiter->condition.watches = NULL;
    waiter->condition.ticket = run->watches.tickets++;
  }
  run->watches.recording = waiter;
  return true;
}

void slrt_watch_end(slangsim_run *run, bool holds) {
  slrt_waiter *waiter = run->watches.recording;
  run->watches.recording = NULL;
  if (!holds) return;
  forget_watches(run, waiter);
  slrt_grant(run, waiter);
  slrt_settle(run);
}
