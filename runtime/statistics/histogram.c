#include "statistics/histogram.h"

#include <math.h>
#include <string.h>

/* A span grows past a new key by this many buckets, which is a factor of four in value. */
enum { MARGIN = 128 };

SLRT_RARE static void widen(slangsim_run *run, slrt_bucket_span *span, uint32_t key) {
  const uint32_t old_end = span->first_key + span->size, infinity = slrt_bucket_key(INFINITY);
  const uint32_t first = span->size && key >= old_end ? span->first_key : key > MARGIN ? key - MARGIN : 1;
  const uint32_t end = key < old_end ? old_end : key + MARGIN < infinity ? key + MARGIN : infinity;
  uint64_t *weights = slrt_allocate_zeroed(run, (end - first) * sizeof *weights);
  if (span->size) {
    memcpy(weights + (span->first_key - first), span->weights, span->size * sizeof *weights);
    slrt_free(run, span->weights, span->size * sizeof *weights);
  }
  *span = (slrt_bucket_span){first, end - first, weights};
}

void slrt_histogram_add_nonzero(slangsim_run *run, slrt_histogram *histogram, double value, uint64_t weight) {
  slrt_bucket_span *span = &histogram->by_sign[value < 0];
  /* The very smallest and largest floats would round to the keys of zero and infinity. */
  const uint32_t rounded = slrt_bucket_key(fabs(value)),
                 key = rounded + (rounded == 0) - (rounded == slrt_bucket_key(INFINITY));
  if (key - span->first_key >= span->size) widen(run, span, key);
  span->weights[key - span->first_key] += weight;
}

void slrt_histogram_clear(slangsim_run *run, slrt_histogram *histogram) {
  for (int sign = 0; sign < 2; sign++)
    slrt_reallocate(run, histogram->by_sign[sign].weights, histogram->by_sign[sign].size * sizeof(uint64_t), 0);
  *histogram = (slrt_histogram){0};
}

static double bucket_value(const slrt_bucket_span *span, uint32_t index) {
  return slrt_to_float((uint64_t)(span->first_key + index) << SLRT_DROPPED_BITS);
}

void slrt_histogram_visit(const slrt_histogram *histogram, slangsim_bucket_fn *visit, void *user) {
  const slrt_bucket_span *positive = &histogram->by_sign[0], *negative = &histogram->by_sign[1];
  for (uint32_t i = negative->size; i--;)
    if (negative->weights[i]) visit(user, -bucket_value(negative, i), negative->weights[i]);
  if (histogram->zeros) visit(user, 0, histogram->zeros);
  for (uint32_t i = 0; i < positive->size; i++)
    if (positive->weights[i]) visit(user, bucket_value(positive, i), positive->weights[i]);
}

typedef struct quantile_search {
  double wanted, value;
  uint64_t seen;
} quantile_search;

static void seek_quantile(void *user, double value, uint64_t weight) {
  quantile_search *search = user;
  if (!search->seen || (double)search->seen < search->wanted) search->value = value;
  search->seen += weight;
}

double slrt_histogram_quantile(const slrt_histogram *histogram, uint64_t total, double p) {
  /* 0.07 * 100 is a hair over 7, and must still mean the seventh. */
  quantile_search search = {p * (double)total * (1 - 0x1p-50), NAN, 0};
  slrt_histogram_visit(histogram, seek_quantile, &search);
  return search.value;
}

void slrt_check_quantile(slangsim_run *run, double p, slrt_where where) {
  if (!(p >= 0 && p <= 1)) slrt_fail(run, where, "a quantile's p must be from 0 to 1, but is %g", p);
}
