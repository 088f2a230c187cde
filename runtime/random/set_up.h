/* Remembers what samplers work out from their parameters, which seldom change between draws. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* Gives `work(a, b)`, which must depend on nothing else. */
static inline double slrt_set_up(slangsim_run *run, slrt_set_up_fn *work, double a, double b) {
  const uint64_t a_bits = slrt_from_float(a), b_bits = slrt_from_float(b);
  slrt_set_up_result *known =
      &run->streams.set_ups[(a_bits ^ a_bits >> 32 ^ b_bits >> 20) * 0x9e3779b97f4a7c15U >> (64 - SLRT_SET_UP_BITS)];
  if (SLRT_UNLIKELY(known->a != a_bits || known->b != b_bits || known->work != work)) {
    const slrt_set_up_result fresh = {work, a_bits, b_bits, work(a, b)};
    *known = fresh;
  }
  return known->result;
}

SLRT_END
