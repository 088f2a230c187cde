/* Weights of values in buckets cut from a float's bits: its exponent and the top six bits of its mantissa, rounded.
 * A bucket's value is so within 1/128 of all that fall in it, and is exact for small whole numbers. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

enum { SLRT_DROPPED_BITS = 46 };

/* The buckets of one sign, over the span of keys that has been seen. */
typedef struct slrt_bucket_span {
  uint32_t first_key, size;
  uint64_t *weights;
} slrt_bucket_span;

typedef struct slrt_histogram {
  slrt_bucket_span by_sign[2];
  uint64_t zeros;
} slrt_histogram;

void slrt_histogram_add_nonzero(slangsim_run *run, slrt_histogram *histogram, double value, uint64_t weight);

/* Of a value that is not negative; a negative one's is beyond all those. */
static inline uint32_t slrt_bucket_key(double value) {
  return (uint32_t)((slrt_from_float(value) + ((uint64_t)1 << (SLRT_DROPPED_BITS - 1))) >> SLRT_DROPPED_BITS);
}

/* Adds a weight of 1 if the value is positive and its bucket exists, which that of an infinity or NaN never does. */
static inline bool slrt_histogram_add_familiar(slrt_histogram *histogram, double value) {
  const slrt_bucket_span *span = &histogram->by_sign[0];
  const uint32_t index = slrt_bucket_key(value) - span->first_key;
  if (index >= span->size) return false;
  span->weights[index]++;
  return true;
}

/* `value` is finite. */
static inline void slrt_histogram_add(slangsim_run *run, slrt_histogram *histogram, double value, uint64_t weight) {
  if (value == 0)
    histogram->zeros += weight;
  else
    slrt_histogram_add_nonzero(run, histogram, value, weight);
}

void slrt_histogram_clear(slangsim_run *run, slrt_histogram *histogram);
void slrt_histogram_visit(const slrt_histogram *histogram, slangsim_bucket_fn *visit, void *user);
/* The lowest bucket value with at least the part `p` of the `total` weight at or below it. */
double slrt_histogram_quantile(const slrt_histogram *histogram, uint64_t total, double p);
/* Fails unless `p` is from 0 to 1. */
void slrt_check_quantile(slangsim_run *run, double p, slrt_where where);

SLRT_END
