#include "scheduler/timers.h"

#include "scheduler/delay.h"
#include "scheduler/process.h"

#include <string.h>

enum {
  CHUNK_TIMERS = 31,
  /* A bucket this small is sorted into `near` rather than spread. */
  SORTED_AT_MOST = 8,
  /* The processes of a bucket this small are about to run, so it pays to fetch them. */
  PREFETCHED_AT_MOST = 256
};

struct slrt_timer_chunk {
  slrt_timer timers[CHUNK_TIMERS];
  slrt_timer_chunk *next;
};

/* Visits the entries of a bucket that has been taken out of the wheel, holes too, and frees its chunks. */
#define DRAIN(run, bucket, timer, ...)                                                                                 \
  for (slrt_timer_chunk *chunk = (bucket).first, *next; chunk; chunk = next) {                                         \
    next = chunk->next;                                                                                                \
    for (const slrt_timer *timer = chunk->timers, *end = next ? timer + CHUNK_TIMERS : (bucket).end; timer != end;     \
         timer++) {                                                                                                    \
      __VA_ARGS__                                                                                                      \
    }                                                                                                                  \
    slrt_free(run, chunk, sizeof *chunk);                                                                              \
  }

static inline unsigned bucket_index(slangsim_ticks base, slangsim_ticks time) {
  const unsigned level = (63 - (unsigned)__builtin_clzll((uint64_t)(time ^ base) | 1)) / SLRT_DIGIT_BITS;
  return level * SLRT_DIGITS + (unsigned)((uint64_t)time >> (level * SLRT_DIGIT_BITS)) % SLRT_DIGITS;
}

static inline unsigned lowest_bucket(const slrt_timers *timers) {
  const unsigned level = (unsigned)__builtin_ctzll(timers->occupied_levels);
  return level * SLRT_DIGITS + (unsigned)__builtin_ctzll(timers->occupied[level]);
}

/* The earliest time that belongs in a bucket. */
static inline slangsim_ticks bucket_start(slangsim_ticks base, unsigned index) {
  const unsigned shift = index / SLRT_DIGITS * SLRT_DIGIT_BITS;
  return (slangsim_ticks)((((uint64_t)base >> shift & ~(uint64_t)(SLRT_DIGITS - 1)) | index % SLRT_DIGITS) << shift);
}

static inline slrt_bucket take_bucket(slrt_timers *timers, unsigned index) {
  const unsigned level = index / SLRT_DIGITS;
  timers->occupied[level] &= ~((uint64_t)1 << index % SLRT_DIGITS);
  timers->occupied_levels &= ~((uint64_t)!timers->occupied[level] << level);
  return timers->buckets[index];
}

static inline slrt_timer_chunk *start_chunk(slangsim_run *run, slrt_bucket *bucket) {
  slrt_timer_chunk *chunk = slrt_allocate(run, sizeof *chunk);
  chunk->next = NULL;
  bucket->end = chunk->timers;
  bucket->limit = chunk->timers + CHUNK_TIMERS;
  return chunk;
}

SLRT_ALWAYS_INLINE void add_to_wheel(slangsim_run *run, slrt_timer timer) {
  slrt_timers *timers = &run->timers;
  SLRT_ASSERT(timer.time >= timers->base && timer.time > timers->horizon);
  const unsigned index = bucket_index(timers->base, timer.time), level = index / SLRT_DIGITS;
  const uint64_t bit = (uint64_t)1 << index % SLRT_DIGITS;
  slrt_bucket *bucket = &timers->buckets[index];
  if (!(timers->occupied[level] & bit)) {
    bucket->first = start_chunk(run, bucket);
    bucket->count = bucket->holes = 0;
    timers->occupied[level] |= bit;
    timers->occupied_levels |= (uint64_t)1 << level;
  } else if (SLRT_UNLIKELY(bucket->end == bucket->limit)) {
    slrt_timer_chunk *full = (slrt_timer_chunk *)(bucket->limit - CHUNK_TIMERS);
    full->next = start_chunk(run, bucket);
  }
  if (timer.owner & SLRT_TRACKED) slrt_timer_process(timer.owner)->timer = bucket->end;
  *bucket->end++ = timer;
  bucket->count++;
}

static inline void add_to_near(slrt_timers *timers, slrt_timer timer) {
  slrt_insert_near(timers, timer);
  if (timer.owner & SLRT_TRACKED) slrt_timer_process(timer.owner)->timer = slrt_in_near(timers);
}

__attribute__((noinline)) static void add_beyond_horizon(slangsim_run *run, slrt_timer timer) {
  add_to_wheel(run, timer);
}

__attribute__((noinline)) static void spill_and_add(slangsim_run *run, slrt_timer timer) {
  slrt_timers *timers = &run->timers;
  if (!timers->buckets) timers->buckets = slrt_allocate(run, sizeof(slrt_bucket) * SLRT_LEVELS * SLRT_DIGITS);
  if (!timers->occupied_levels) timers->base = run->now;
  timers->horizon = run->now;
  while (timers->near_count) add_beyond_horizon(run, slrt_take_near(timers));
  memset(&timers->near_times[1], 0, SLRT_NEAR_CAPACITY * sizeof *timers->near_times);
  add_beyond_horizon(run, timer);
}

SLRT_ALWAYS_INLINE void add_entry(slangsim_run *run, slrt_timer timer) {
  SLRT_ASSERT(timer.time > run->now && timer.time < SLANGSIM_FOREVER);
  if (timer.time > run->timers.horizon)
    add_beyond_horizon(run, timer);
  else if (SLRT_LIKELY(run->timers.near_count < SLRT_NEAR_CAPACITY))
    add_to_near(&run->timers, timer);
  else
    spill_and_add(run, timer);
}

void slrt_timers_add(slangsim_run *run, slangsim_ticks time, uintptr_t owner) {
  slrt_close_chain(&run->timers, time);
  add_entry(run, (slrt_timer){time, owner});
}

SLRT_ALWAYS_INLINE bool delay_until(slangsim_run *run, slangsim_ticks time) {
  if (slrt_run_ahead(run, time)) return false;
  slrt_timers_add(run, time, (uintptr_t)run->current);
  return true;
}

bool slrt_delay_any_float(slangsim_run *run, double duration, slrt_where where) {
  slangsim_ticks ticks;
  if (slrt_usual_float_ticks(run, duration, &ticks)) return delay_until(run, run->now + ticks);
  ticks = slrt_unusual_ticks(run, duration, where);
  if (slrt_needs_timer(ticks)) return delay_until(run, run->now + ticks);
  if (!ticks) slrt_yield(run);
  return true;
}

SLRT_ALWAYS_INLINE void add_to_chain(slangsim_run *run, slrt_process *process, slangsim_ticks time) {
  slrt_tie *tie = slrt_tie_for(&run->timers, time);
  process->next = NULL;
  if (tie->time == time) {
    tie->head->chain_end->next = process;
    tie->head->chain_end = process;
    return;
  }
  *tie = (slrt_tie){time, process};
  process->chain_end = process;
  __builtin_assume(!((uintptr_t)process & SLRT_TRACKED));
  add_entry(run, (slrt_timer){time, (uintptr_t)process | SLRT_CHAIN});
}

SLRT_ALWAYS_INLINE bool delay_regularly(slangsim_run *run, slangsim_ticks ticks) {
  if (SLRT_LIKELY(slrt_needs_timer(ticks))) {
    if (slrt_run_ahead(run, run->now + ticks)) return false;
    add_to_chain(run, run->current, run->now + ticks);
  } else if (!ticks) {
    slrt_yield(run);
  }
  return true;
}

bool slrt_delay_regular(slangsim_run *run, double duration, slrt_where where) {
  return delay_regularly(run, slrt_float_ticks(run, duration, where));
}

bool slrt_delay_whole(slangsim_run *run, int64_t duration, slrt_where where) {
  return delay_regularly(run, slrt_whole_ticks(run, duration, where));
}

/* The first pass converts the delay, and keeps it for the others. So does one that would come near the clock's end. */
__attribute__((noinline)) static void begin_first_pass(slangsim_run *run, slrt_process *process) {
  const slrt_process_class *thread = slrt_class_of(run, process);
  run->current = process;
  const slangsim_ticks ticks = *slrt_pass_ticks(process) =
      slrt_float_ticks(run, thread->pass_delay, thread->pass_delay_site);
  if (slrt_needs_timer(ticks))
    add_to_chain(run, process, run->now + ticks);
  else if (!ticks)
    slrt_yield(run);
}

/* Threads that ended their passes together are together in the queue, so their steps are all taken here. */
void slrt_begin_pass(slangsim_run *run, slrt_process *process) {
  const slrt_process_class *classes = run->model->classes;
  const slangsim_ticks now = run->now;
  slrt_process *next = run->ready;
  uint32_t steps = 0;
  for (const uint32_t most = run->steps_to_checkpoint;; steps++) {
    const slangsim_ticks ticks = *slrt_pass_ticks(process);
    process->step = classes[process->header.detail].step;
    if (SLRT_UNLIKELY((uint64_t)ticks - 1 >= (uint64_t)(SLANGSIM_FOREVER - 1 - now))) break;
    add_to_chain(run, process, now + ticks);
    run->delay_count++;
    process = next && next->step == slrt_begin_pass && steps < most ? next : NULL;
    if (!process) break;
    next = process->next;
  }
  run->steps_to_checkpoint -= steps;
  run->ready = next;
  if (!next) run->ready_end = &run->ready;
  if (process) begin_first_pass(run, process);
}

static void spread(slangsim_run *run, slrt_bucket bucket) {
  const bool imminent = bucket.count <= PREFETCHED_AT_MOST;
  DRAIN(run, bucket, timer, {
    if (!timer->owner) continue;
    if (imminent) slrt_prefetch_process(slrt_timer_process(timer->owner));
    add_to_wheel(run, *timer);
  })
}

static void remove_from_near(slrt_timers *timers, uintptr_t owner) {
  slrt_timer above = {0, 0};
  for (size_t i = timers->near_count--;; i--) {
    SLRT_ASSERT(i > 0);
    const slrt_timer timer = {timers->near_times[i], (uintptr_t)timers->near_owners[i]};
    timers->near_times[i] = above.time;
    timers->near_owners[i] = above.owner;
    if (timer.owner == owner) return;
    above = timer;
  }
}

void slrt_timers_cancel(slangsim_run *run, slrt_process *process) {
  slrt_timers *timers = &run->timers;
  slrt_timer *timer = process->timer;
  process->timer = NULL;
  if (timer == slrt_in_near(timers)) {
    remove_from_near(timers, (uintptr_t)process | SLRT_TRACKED);
    return;
  }
  SLRT_ASSERT(timer->owner == ((uintptr_t)process | SLRT_TRACKED));
  timer->owner = 0;
  const unsigned index = bucket_index(timers->base, timer->time);
  slrt_bucket *bucket = &timers->buckets[index];
  /* With the base unchanged, spreading puts the live timers back where they were, without the holes. */
  if (++bucket->holes * 2 > bucket->count) spread(run, take_bucket(timers, index));
}

/* The earliest live time in a bucket, and whether all its entries have that time. */
static inline slangsim_ticks earliest_in(const slrt_bucket *bucket, bool *all_tied) {
  slangsim_ticks earliest = SLANGSIM_FOREVER, latest = 0;
  for (const slrt_timer_chunk *chunk = bucket->first; chunk; chunk = chunk->next) {
    for (const slrt_timer *timer = chunk->timers, *end = chunk->next ? timer + CHUNK_TIMERS : bucket->end; timer != end;
         timer++) {
      const slangsim_ticks live_time = timer->owner ? timer->time : SLANGSIM_FOREVER;
      earliest = live_time < earliest ? live_time : earliest;
      latest = timer->time > latest ? timer->time : latest;
    }
  }
  *all_tied = earliest == latest;
  return earliest;
}

slangsim_ticks slrt_timers_earliest(slangsim_run *run) {
  const slrt_timers *timers = &run->timers;
  if (timers->near_count || !timers->occupied_levels) return slrt_earliest_near(timers);
  bool all_tied;
  return earliest_in(&timers->buckets[lowest_bucket(timers)], &all_tied);
}

static inline void sort_into_near(slangsim_run *run, slrt_bucket bucket) {
  slrt_timers *timers = &run->timers;
  DRAIN(run, bucket, timer, if (timer->owner) add_to_near(timers, *timer);)
  timers->horizon = timers->occupied_levels ? bucket_start(timers->base, lowest_bucket(timers)) - 1 : SLANGSIM_FOREVER;
}

static inline void wake_all(slangsim_run *run, slrt_bucket bucket, slangsim_ticks time) {
  DRAIN(run, bucket, timer, if (timer->owner) slrt_wake_owner(run, timer->owner);)
  run->now = run->timers.horizon = time;
}

bool slrt_timers_refill(slangsim_run *run, slangsim_ticks limit) {
  slrt_timers *timers = &run->timers;
  while (timers->occupied_levels) {
    const unsigned index = lowest_bucket(timers);
    if (timers->buckets[index].count <= SORTED_AT_MOST) {
      sort_into_near(run, take_bucket(timers, index));
      return true;
    }
    bool all_tied;
    const slangsim_ticks earliest = earliest_in(&timers->buckets[index], &all_tied);
    if (earliest >= limit) return false;
    const slrt_bucket bucket = take_bucket(timers, index);
    if (all_tied) {
      wake_all(run, bucket, earliest);
      return true;
    }
    timers->base = earliest;
    spread(run, bucket);
  }
  timers->horizon = SLANGSIM_FOREVER;
  return false;
}
