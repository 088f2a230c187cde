/* Tallies: statistics of observations that weigh the same, in memory that does not grow with their number. */
#pragma once

#include "scheduler/component.h"

#include "scheduler/watch.h"
#include "statistics/histogram.h"
#include "values/scale.h"

SLRT_BEGIN

typedef struct slrt_tally slrt_tally;

/* A tally's observations by their keys. */
typedef struct slrt_breakdown {
  const slrt_type *key_type; /* null until one has a key */
  struct slrt_map *parts;    /* a tally for each key; null again once there have been too many */
} slrt_breakdown;

struct slrt_tally {
  slrt_component component;
  uint64_t next_review, until_review; /* the count is their difference */
  double lowest, highest;
  /* The four after it are of the observations times its factor. Its limit is below zero until there is one. */
  slrt_scale scale;
  double sum;
  /* Sums about a typical value, which keep the variance exact where plain sums of squares would cancel. */
  double origin, offset_sum, offset_square_sum;
  slrt_histogram histogram;
  slangsim_ticks began;
  /* These outlast a restart. */
  double earlier_count, earlier_sum;
  slrt_breakdown breakdown;
  slrt_tally *twin; /* see periods.h */
};

slrt_tally *slrt_tally_make(slangsim_run *run, slrt_string *name, slrt_where where);

SLRT_ALWAYS_INLINE void slrt_add_to_moments(slrt_tally *tally, double value) {
  tally->lowest = tally->lowest < value ? tally->lowest : value;
  tally->highest = tally->highest > value ? tally->highest : value;
  const double scaled = value * tally->scale.factor, offset = scaled - tally->origin;
  tally->sum += scaled;
  tally->offset_sum += offset;
  tally->offset_square_sum += offset * offset;
}

SLRT_RARE void slrt_count_and_review(slangsim_run *run, slrt_tally *tally, double value);

SLRT_ALWAYS_INLINE void slrt_count_observation(slangsim_run *run, slrt_tally *tally, double value) {
  if (SLRT_UNLIKELY(--tally->until_review == 0)) {
    slrt_count_and_review(run, tally, value);
    return;
  }
  slrt_add_to_moments(tally, value);
  slrt_touch(run, tally);
}

void slrt_tally_record_any(slangsim_run *run, slrt_tally *tally, double value, slrt_where where);

static inline void slrt_tally_record(slangsim_run *run, slrt_tally *tally, double value, slrt_where where) {
  /* A value near earlier ones is finite, suits the scale, and is not the first. */
  if (SLRT_LIKELY(slrt_histogram_add_familiar(&tally->histogram, value, 1)))
    slrt_count_observation(run, tally, value);
  else
    slrt_tally_record_any(run, tally, value, where);
}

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
