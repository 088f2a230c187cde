#include "core/call_chain.h"

slrt_call_chain slrt_call_chain_from(const slangsim_run *run, slrt_where where) {
  const slrt_segment *segment = run->current && run->current->extra ? run->current->extra->segment : NULL;
  const size_t depth = where >> 32;
  return (slrt_call_chain){depth + (segment ? segment->depth : 0), run->call_sites, depth, segment};
}

uint32_t slrt_next_call(slrt_call_chain *chain) {
  if (!chain->sites_left) {
    chain->sites = slrt_calls_of(chain->segment);
    chain->sites_left = chain->segment->call_count;
    chain->segment = chain->segment->outer;
  }
  return chain->sites[--chain->sites_left];
}
