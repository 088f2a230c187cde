/* Stable sorts. Numbers become keys that compare as unsigned integers. Many of those are sorted a byte at a time, from
 * the lowest; few, and strings, by merging runs that insertion has sorted. */
#include "values/sort.h"

#include "values/array.h"
#include "values/string.h"

#include <math.h>

enum { FIRST_RUN = 8, RADIX_FROM = 200, DIGITS = 256 };

/* Inlined, so that strings and numbers each get a sort with no needless calls in its loops. */
#define SPECIALISED SLRT_ALWAYS_INLINE

typedef struct entry {
  slrt_value key, element;
} entry;

static inline slrt_value sort_key(slrt_kind kind, slrt_value value) {
  const uint64_t sign = (uint64_t)1 << 63;
  if (kind == SLRT_STRING) return value;
  if (kind != SLRT_FLOAT) return value ^ sign;
  if (isnan(slrt_to_float(value))) return UINT64_MAX;
  /* Both zeros come to the same key. */
  return value & sign ? -value : value | sign;
}

SPECIALISED bool precedes(bool strings, slrt_value left, slrt_value right) {
  return strings ? slrt_string_compare(slrt_to_pointer(left), slrt_to_pointer(right)) < 0 : left < right;
}

SPECIALISED void sort_first_runs(bool strings, entry *entries, size_t count) {
  for (size_t i = 1; i < count; i++) {
    const entry moved = entries[i];
    size_t place = i;
    for (; place % FIRST_RUN && precedes(strings, moved.key, entries[place - 1].key); place--)
      entries[place] = entries[place - 1];
    entries[place] = moved;
  }
}

SPECIALISED void merge(bool strings, const entry *from, entry *to, size_t middle, size_t end) {
  size_t left = 0, right = middle;
  while (left < middle && right < end) {
    const bool takes_right = precedes(strings, from[right].key, from[left].key);
    *to++ = from[takes_right ? right : left];
    right += takes_right;
    left += !takes_right;
  }
  while (left < middle) *to++ = from[left++];
  while (right < end) *to++ = from[right++];
}

static size_t at_most(size_t value, size_t limit) { return value < limit ? value : limit; }

/* These two take room for twice `count` entries, and give the half that holds the result. */
SPECIALISED const entry *merge_sort(bool strings, entry *from, size_t count) {
  sort_first_runs(strings, from, count);
  entry *to = from + count;
  for (size_t width = FIRST_RUN; width < count; width *= 2) {
    for (size_t start = 0; start < count; start += 2 * width)
      merge(strings, from + start, to + start, at_most(width, count - start), at_most(2 * width, count - start));
    entry *merged = to;
    to = from;
    from = merged;
  }
  return from;
}

static const entry *radix_sort(entry *from, size_t count) {
  uint64_t differing = 0;
  for (size_t i = 0; i < count; i++) differing |= from[i].key ^ from[0].key;
  entry *to = from + count;
  for (unsigned shift = 0; shift < 64; shift += 8) {
    if (!((differing >> shift) % DIGITS)) continue;
    uint32_t next[DIGITS + 1] = {0};
    for (size_t i = 0; i < count; i++) next[(from[i].key >> shift) % DIGITS + 1]++;
    for (size_t digit = 1; digit < DIGITS; digit++) next[digit] += next[digit - 1];
    for (size_t i = 0; i < count; i++) to[next[(from[i].key >> shift) % DIGITS]++] = from[i];
    entry *spread = to;
    to = from;
    from = spread;
  }
  return from;
}

static void sort_array(slangsim_run *run, slrt_array *array, const slrt_array *keys) {
  if (array->length < 2) return;
  const size_t count = (size_t)array->length, size = slrt_bounded_size(2 * (uint64_t)count * sizeof(entry));
  const slrt_kind kind = slrt_element_kind(keys);
  entry *entries = slrt_allocate(run, size);
  for (int32_t i = 0; i < array->length; i++)
    entries[i] = (entry){sort_key(kind, slrt_element(keys, i)), slrt_element(array, i)};
  const entry *sorted = kind == SLRT_STRING  ? merge_sort(true, entries, count)
                        : count < RADIX_FROM ? merge_sort(false, entries, count)
                                             : radix_sort(entries, count);
  for (int32_t i = 0; i < array->length; i++) slrt_set_element(array, i, sorted[i].element);
  slrt_free(run, entries, size);
}

void slrt_array_sort(slangsim_run *run, slrt_array *array) { sort_array(run, array, array); }

static void check_keys(slangsim_run *run, const slrt_array *array, const slrt_array *keys, slrt_where where) {
  if (array->length != keys->length) slrt_fail(run, where, "the array lost elements while its keys were worked out");
}

void slrt_sort_by_keys(slangsim_run *run, slrt_array *array, const slrt_array *keys, slrt_where where) {
  check_keys(run, array, keys, where);
  sort_array(run, array, keys);
}

static slrt_value extreme(slangsim_run *run, const slrt_array *array, const slrt_array *keys, bool greatest,
                          slrt_where where) {
  check_keys(run, array, keys, where);
  if (!array->length)
    slrt_fail(run, where, "the array is empty, so it has no %s element", greatest ? "greatest" : "least");
  const slrt_kind kind = slrt_element_kind(keys);
  int32_t best = 0;
  for (int32_t i = 0; i < keys->length; i++) {
    const slrt_value key = slrt_element(keys, i), rival = slrt_element(keys, best);
    if (kind == SLRT_FLOAT && isnan(slrt_to_float(key)))
      slrt_fail(run, where, "the key of element %d is not a number (NaN)", i);
    if (precedes(kind == SLRT_STRING, sort_key(kind, greatest ? rival : key), sort_key(kind, greatest ? key : rival)))
      best = i;
  }
  slrt_retain_value(slrt_element_kind(array), slrt_element(array, best));
  return slrt_element(array, best);
}

slrt_value slrt_min_by_keys(slangsim_run *run, const slrt_array *array, const slrt_array *keys, slrt_where where) {
  return extreme(run, array, keys, false, where);
}

slrt_value slrt_max_by_keys(slangsim_run *run, const slrt_array *array, const slrt_array *keys, slrt_where where) {
  return extreme(run, array, keys, true, where);
}
