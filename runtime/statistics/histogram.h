/* Weights of values in buckets cut from a float's bits: its exponent and the top seven bits of its mantissa. A bucket's
 * value is its edge nearest zero. That is within 1/128 of all that fall in it. Quantiles of small whole numbers are
 * exact.
 *
 * The first values go in a list, which is small, and is sorted when it is read. Only a histogram that stays in use gets
 * a table of all the buckets in its range, which is quick. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

enum { SLRT_DROPPED_BITS = 45 };

/* The buckets of one sign, over the span of keys that has been seen. */
typedef struct slrt_bucket_span {
  uint32_t first_key, size;
  uint64_t *weights;
} slrt_bucket_span;

typedef struct slrt_histogram {
  slrt_bucket_span by_sign[2];
  uint64_t zeros;
  struct slrt_listed_bucket *listed;
  size_t listed_capacity;
  uint32_t listed_count;
  bool has_table;
} slrt_histogram;

void slrt_histogram_add_nonzero(slangsim_run *run, slrt_histogram *histogram, double value, uint64_t weight);

/* Of a value that is not negative; a negative one's is beyond all those. */
static inline uint32_t slrt_bucket_key(double value) { return (uint32_t)(slrt_from_float(value) >> SLRT_DROPPED_BITS); }

/* Adds the weight if the value is positive and its bucket is in the table. Then it is finite, and is at most about four
 * times the largest value that slrt_histogram_add was given. */
static inline bool slrt_histogram_add_familiar(slrt_histogram *histogram, double value, uint64_t weight) {
  const slrt_bucket_span *span = &histogram->by_sign[0];
  const uint32_t index = slrt_bucket_key(value) - span->first_key;
  if (index >= span->size) return false;
  span->weights[index] += weight;
  return true;
}

/* `value` is finite. */
static inline void slrt_histogram_add(slangsim_run *run, slrt_histogram *histogram, double value, uint64_t weight) {
  if (value == 0)
    histogram->zeros += weight;
  else
    slrt_histogram_add_nonzero(run, histogram, value, weight);
}

void slrt_histogram_merge(slangsim_run *run, slrt_histogram *histogram, const slrt_histogram *more);
void slrt_histogram_clear(slangsim_run *run, slrt_histogram *histogram);
/* Visits the buckets that have any weight, in rising order. */
void slrt_histogram_visit(const slrt_histogram *histogram, slangsim_bucket_fn *visit, void *user);
/* The lowest value with at least the part `p` of the `total` weight at or below it, rounded to six bits of mantissa. */
double slrt_histogram_quantile(const slrt_histogram *histogram, uint64_t total, double p);
/* Fails unless `p` is from 0 to 1. */
void slrt_check_quantile(slangsim_run *run, double p, slrt_where where);

SLRT_END
