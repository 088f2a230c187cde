/* Tallies: statistics of observations that weigh the same, in memory that does not grow with their number. */
#pragma once

#include "scheduler/component.h"

SLRT_BEGIN

typedef struct slrt_tally slrt_tally;

/* A tally's observations by their keys. */
typedef struct slrt_breakdown {
  const slrt_type *key_type; /* null until one has a key */
  struct slrt_map *parts;    /* a tally for each key; null again once there have been too many */
} slrt_breakdown;

slrt_tally *slrt_tally_make(slangsim_run *run, slrt_string *name, slrt_where where);
void slrt_tally_record(slangsim_run *run, slrt_tally *tally, double value, slrt_where where);
static inline void slrt_tally_record_bool(slangsim_run *run, slrt_tally *tally, bool value, slrt_where where) {
  slrt_tally_record(run, tally, value, where);
}
void slrt_tally_record_by(slangsim_run *run, slrt_tally *tally, double value, slrt_value key, const slrt_type *key_type,
                          slrt_where where);
int32_t slrt_tally_count(slangsim_run *run, const slrt_tally *tally, slrt_where where);

/* These give NaN when there are too few observations. */
double slrt_tally_mean(const slrt_tally *tally);
double slrt_tally_stddev(const slrt_tally *tally);
double slrt_tally_min(const slrt_tally *tally);
double slrt_tally_max(const slrt_tally *tally);
double slrt_tally_quantile(slangsim_run *run, const slrt_tally *tally, double p, slrt_where where);
double slrt_tally_sum(const slrt_tally *tally);

const slrt_breakdown *slrt_tally_breakdown(const slrt_tally *tally);
void slrt_tally_buckets(const slrt_tally *tally, slangsim_bucket_fn *visit, void *user);

SLRT_END
