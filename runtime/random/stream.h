/* Streams of random bits.
 *
 * Every sampler takes exactly one number from its stream, whatever its parameters, and expands that if it needs more.
 * So two scenarios that make the same calls with different parameters stay in step, and share their random numbers.
 *
 * The numbers that a seed gives are part of the language: nothing in this folder may change them. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* Seeds the default stream from the run's seed and replication. */
void slrt_seed_streams(slangsim_run *run);
/* The run's one stream of this name, which lasts as long as the run. The default stream's name is empty. */
slrt_stream *slrt_stream_named(slangsim_run *run, slrt_string *name);

static inline uint64_t slrt_rotate(uint64_t bits, int places) { return bits << places | bits >> (64 - places); }

/* Blackman and Vigna's xoshiro256++. A null stream is the default one. */
static inline uint64_t slrt_draw(slangsim_run *run, slrt_stream *stream) {
  uint64_t *state = (stream ? stream : &run->streams.standard)->state;
  const uint64_t a = state[0], b = state[1], c = state[2] ^ a, d = state[3] ^ b;
  const uint64_t bits = slrt_rotate(a + state[3], 23) + a;
  state[0] = a ^ d;
  state[1] = b ^ c;
  state[2] = c ^ b << 17;
  state[3] = slrt_rotate(d, 45);
  return bits;
}

/* Gives further numbers from one that was drawn: Steele, Lea and Flood's SplitMix64, with `draw` as its state. */
static inline uint64_t slrt_expand(uint64_t *draw) {
  uint64_t bits = *draw += 0x9e3779b97f4a7c15;
  bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
  return bits ^ bits >> 31;
}

/* From 0 up to but not including 1. */
static inline double slrt_unit(uint64_t bits) { return (double)(int64_t)(bits >> 11) * 0x1p-53; }
/* Between 0 and 1, and neither. */
static inline double slrt_open_unit(uint64_t bits) { return slrt_unit(bits | 1 << 11); }

/* From 0 up to but not including `count`, all equally likely: Lemire's method. */
static inline uint64_t slrt_below(uint64_t count, uint64_t draw) {
  unsigned __int128 product = (unsigned __int128)draw * count;
  while (SLRT_UNLIKELY((uint64_t)product < count) && (uint64_t)product < -count % count)
    product = (unsigned __int128)slrt_expand(&draw) * count;
  return (uint64_t)(product >> 64);
}

SLRT_END
