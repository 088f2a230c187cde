/* The chain of calls that led to an operation, for its errors. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* Walks from the innermost call outwards. */
typedef struct slrt_call_chain {
  size_t length;
  const uint32_t *sites;
  size_t sites_left;
  const slrt_segment *segment;
} slrt_call_chain;

slrt_call_chain slrt_call_chain_from(const slangsim_run *run, slrt_where where);
uint32_t slrt_next_call(slrt_call_chain *chain);

SLRT_END
