/* Where a run keeps its pending delays. scheduler/timers.h explains the algorithm, and has the operations. */
#pragma once

#include "core/model.h"

SLRT_BEGIN

enum {
  SLRT_LANES = 8,
  SLRT_NEAR_CAPACITY = 4 * SLRT_LANES - 1,
  SLRT_DIGIT_BITS = 6,
  SLRT_DIGITS = 1 << SLRT_DIGIT_BITS,
  SLRT_LEVELS = 11,
  SLRT_TIE_BITS = 6,
  /* The low bits of a timer's owner. */
  SLRT_TRACKED = 1,
  SLRT_CHAIN = 2
};

typedef struct slrt_timer {
  slangsim_ticks time;
  uintptr_t owner; /* its process, perhaps with SLRT_TRACKED or SLRT_CHAIN; zero in a hole */
} slrt_timer;

typedef struct slrt_timer_chunk slrt_timer_chunk;

/* Meaningful only while its bit in `occupied` is set. */
typedef struct slrt_bucket {
  slrt_timer *end, *limit; /* the free part of the last chunk */
  slrt_timer_chunk *first;
  uint32_t count, holes; /* the count includes the holes */
} slrt_bucket;

typedef struct slrt_tie {
  slangsim_ticks time;
  slrt_process *head; /* of the chain in the latest entry for that time */
} slrt_tie;

typedef struct slrt_timers {
  size_t near_count;
  slangsim_ticks horizon; /* SLANGSIM_FOREVER while the wheel is not in use */
  /* Latest first, from index 1; index 0 holds a time later than any. No time beyond the count is after the present. */
  slangsim_ticks near_times[SLRT_NEAR_CAPACITY + 1] __attribute__((aligned(8 * SLRT_LANES)));
  uint64_t near_owners[SLRT_NEAR_CAPACITY + 1];
  slangsim_ticks base;                             /* no time in the wheel is earlier */
  uint64_t occupied_levels, occupied[SLRT_LEVELS]; /* a bit for each level, and for each bucket of a level */
  slrt_bucket *buckets;                            /* level by level; null until `near` first overflows */
  slrt_tie ties[1 << SLRT_TIE_BITS];
} slrt_timers;

SLRT_END
