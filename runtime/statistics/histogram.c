#include "statistics/histogram.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A span grows past a new key by this many buckets, which is a factor of four in value. */
enum { MARGIN = 256 };
enum { MOST_LISTED = 128 };

/* Its key has the sign of its values. */
typedef struct __attribute__((packed)) slrt_listed_bucket {
  int32_t key;
  uint64_t weight;
} listed_bucket;

/* The very smallest floats would share the key of zero. */
static uint32_t key_of_magnitude(double value) {
  const uint32_t key = slrt_bucket_key(fabs(value));
  return key + (key == 0);
}

static double value_of_key(uint32_t key) { return slrt_to_float((uint64_t)key << SLRT_DROPPED_BITS); }

static double value_of_listed(listed_bucket bucket) {
  return copysign(value_of_key((uint32_t)abs(bucket.key)), bucket.key);
}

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

static inline void add_to_table(slangsim_run *run, slrt_histogram *histogram, double value, uint64_t weight) {
  slrt_bucket_span *span = &histogram->by_sign[value < 0];
  const uint32_t key = key_of_magnitude(value);
  if (key - span->first_key >= span->size) widen(run, span, key);
  span->weights[key - span->first_key] += weight;
}

static void clear_list(slangsim_run *run, slrt_histogram *histogram) {
  histogram->listed = slrt_reallocate(run, histogram->listed, histogram->listed_capacity * sizeof(listed_bucket), 0);
  histogram->listed_capacity = histogram->listed_count = 0;
}

static void move_list_to_table(slangsim_run *run, slrt_histogram *histogram) {
  for (uint32_t i = 0; i < histogram->listed_count; i++)
    add_to_table(run, histogram, value_of_listed(histogram->listed[i]), histogram->listed[i].weight);
  clear_list(run, histogram);
  histogram->has_table = true;
}

__attribute__((noinline)) static void add_to_list(slangsim_run *run, slrt_histogram *histogram, double value,
                                                  uint64_t weight) {
  histogram->listed = slrt_grow_list(run, histogram->listed, histogram->listed_count, &histogram->listed_capacity,
                                     sizeof(listed_bucket));
  histogram->listed[histogram->listed_count++] =
      (listed_bucket){(value < 0 ? -1 : 1) * (int32_t)key_of_magnitude(value), weight};
  if (histogram->listed_count == MOST_LISTED) move_list_to_table(run, histogram);
}

void slrt_histogram_add_nonzero(slangsim_run *run, slrt_histogram *histogram, double value, uint64_t weight) {
  /* So that -3 is counted with the values above it, as 3 is. Both buckets round to the same quantile. */
  if (value < 0 && slrt_from_float(value) % ((uint64_t)2 << SLRT_DROPPED_BITS) == 0) value = nextafter(value, 0);
  if (histogram->has_table)
    add_to_table(run, histogram, value, weight);
  else
    add_to_list(run, histogram, value, weight);
}

void slrt_histogram_clear(slangsim_run *run, slrt_histogram *histogram) {
  for (int sign = 0; sign < 2; sign++)
    slrt_reallocate(run, histogram->by_sign[sign].weights, histogram->by_sign[sign].size * sizeof(uint64_t), 0);
  clear_list(run, histogram);
  *histogram = (slrt_histogram){0};
}

/* By insertion, so a list that is read often is sorted about once. */
static void sort_list(listed_bucket *list, uint32_t count) {
  for (uint32_t sorted = 1; sorted < count; sorted++) {
    const listed_bucket next = list[sorted];
    uint32_t place = sorted;
    for (; place && list[place - 1].key > next.key; place--) list[place] = list[place - 1];
    list[place] = next;
  }
}

static void visit_sorted(const listed_bucket *list, uint32_t begin, uint32_t end, slangsim_bucket_fn *visit,
                         void *user) {
  for (uint32_t i = begin; i < end;) {
    listed_bucket bucket = list[i];
    for (i++; i < end && list[i].key == bucket.key; i++) bucket.weight += list[i].weight;
    visit(user, value_of_listed(bucket), bucket.weight);
  }
}

/* Either the list or the table is empty. */
void slrt_histogram_visit(const slrt_histogram *histogram, slangsim_bucket_fn *visit, void *user) {
  const slrt_bucket_span *positive = &histogram->by_sign[0], *negative = &histogram->by_sign[1];
  sort_list(histogram->listed, histogram->listed_count);
  uint32_t listed_negatives = 0;
  while (listed_negatives < histogram->listed_count && histogram->listed[listed_negatives].key < 0) listed_negatives++;
  visit_sorted(histogram->listed, 0, listed_negatives, visit, user);
  for (uint32_t i = negative->size; i--;)
    if (negative->weights[i]) visit(user, -value_of_key(negative->first_key + i), negative->weights[i]);
  if (histogram->zeros) visit(user, 0, histogram->zeros);
  visit_sorted(histogram->listed, listed_negatives, histogram->listed_count, visit, user);
  for (uint32_t i = 0; i < positive->size; i++)
    if (positive->weights[i]) visit(user, value_of_key(positive->first_key + i), positive->weights[i]);
}

typedef struct merging {
  slangsim_run *run;
  slrt_histogram *histogram;
} merging;

static void merge_bucket(void *user, double edge, uint64_t weight) {
  const merging *into = user;
  /* A negative bucket's edge itself belongs to the next one. */
  slrt_histogram_add(into->run, into->histogram, edge < 0 ? nextafter(edge, -INFINITY) : edge, weight);
}

void slrt_histogram_merge(slangsim_run *run, slrt_histogram *histogram, const slrt_histogram *more) {
  slrt_histogram_visit(more, merge_bucket, &(merging){run, histogram});
}

typedef struct quantile_search {
  double wanted, value;
  uint64_t seen;
} quantile_search;

static bool falls_short(const quantile_search *search, uint64_t seen) { return !seen || (double)seen < search->wanted; }

static void seek_quantile(void *user, double value, uint64_t weight) {
  quantile_search *search = user;
  if (falls_short(search, search->seen)) search->value = value;
  search->seen += weight;
}

/* Every run ends with a few of these searches, so it strides over what lies below the quantile. */
static void seek_among_positives(quantile_search *search, const slrt_bucket_span *span) {
  enum { STRIDE = 32 };
  size_t next = 0;
  for (; next + STRIDE <= span->size; next += STRIDE) {
    uint64_t seen = search->seen;
    for (size_t i = 0; i < STRIDE; i++) seen += span->weights[next + i];
    if (!falls_short(search, seen)) break;
    search->seen = seen;
  }
  for (; next < span->size && falls_short(search, search->seen); next++)
    seek_quantile(search, value_of_key(span->first_key + (uint32_t)next), span->weights[next]);
}

/* The even one of a bucket's two edges, short of infinity. */
static double rounded(double edge) {
  const uint32_t key = slrt_bucket_key(fabs(edge)), even = key + key % 2;
  return copysign(value_of_key(even == slrt_bucket_key(INFINITY) ? even - 2 : even), edge);
}

double slrt_histogram_quantile(const slrt_histogram *histogram, uint64_t total, double p) {
  /* 0.07 * 100 is a hair over 7, and must still mean the seventh. */
  quantile_search search = {p * (double)total * (1 - 0x1p-50), NAN, 0};
  slrt_histogram others = *histogram;
  others.by_sign[0].size = 0;
  slrt_histogram_visit(&others, seek_quantile, &search);
  seek_among_positives(&search, &histogram->by_sign[0]);
  return rounded(search.value);
}

void slrt_check_quantile(slangsim_run *run, double p, slrt_where where) {
  if (!(p >= 0 && p <= 1)) slrt_fail(run, where, "a quantile's p must be from 0 to 1, but is %g", p);
}
