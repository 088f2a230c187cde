/* A bottom-up merge sort over runs that insertion has sorted. qsort is not stable, and is slower. */
#include "values/sort.h"

#include "values/array.h"
#include "values/string.h"

#include <math.h>

enum { FIRST_RUN = 8 };

/* Inlined, so that each kind of element gets a sort of its own with no calls in its loops. */
#define SPECIALISED SLRT_ALWAYS_INLINE

SPECIALISED bool precedes(slrt_kind kind, slrt_value left, slrt_value right) {
  if (kind == SLRT_STRING) return slrt_string_compare(slrt_to_pointer(left), slrt_to_pointer(right)) < 0;
  if (kind == SLRT_FLOAT) return !(slrt_to_float(left) >= slrt_to_float(right)) && !isnan(slrt_to_float(left));
  return (int64_t)left < (int64_t)right;
}

/* An entry is `words` values long: its key, and then the element if that is not the key itself. */
SPECIALISED void move_entry(size_t words, slrt_value *to, const slrt_value *from) {
  __builtin_memcpy(to, from, words * sizeof *to);
}

SPECIALISED void sort_first_runs(slrt_kind kind, size_t words, slrt_value *entries, size_t count) {
  for (size_t i = 1; i < count; i++) {
    slrt_value entry[2];
    move_entry(words, entry, entries + i * words);
    size_t place = i;
    for (; place % FIRST_RUN && precedes(kind, entry[0], entries[(place - 1) * words]); place--)
      move_entry(words, entries + place * words, entries + (place - 1) * words);
    move_entry(words, entries + place * words, entry);
  }
}

SPECIALISED void merge(slrt_kind kind, size_t words, const slrt_value *from, slrt_value *to, size_t middle,
                       size_t end) {
  size_t left = 0, right = middle;
  for (; left < middle && right < end; to += words) {
    const bool takes_right = precedes(kind, from[right * words], from[left * words]);
    move_entry(words, to, from + (takes_right ? right : left) * words);
    right += takes_right;
    left += !takes_right;
  }
  for (; left < middle; to += words) move_entry(words, to, from + left++ * words);
  for (; right < end; to += words) move_entry(words, to, from + right++ * words);
}

static size_t at_most(size_t value, size_t limit) { return value < limit ? value : limit; }

/* `values` has room for twice `count` entries. Gives the half that holds the result. */
SPECIALISED const slrt_value *merge_sort(slrt_kind kind, size_t words, slrt_value *values, size_t count) {
  sort_first_runs(kind, words, values, count);
  slrt_value *from = values, *to = values + count * words;
  for (size_t width = FIRST_RUN; width < count; width *= 2) {
    for (size_t start = 0; start < count; start += 2 * width)
      merge(kind, words, from + start * words, to + start * words, at_most(width, count - start),
            at_most(2 * width, count - start));
    slrt_value *merged = to;
    to = from;
    from = merged;
  }
  return from;
}

SPECIALISED void sort_array(slangsim_run *run, size_t words, slrt_array *array, const slrt_array *keys) {
  if (array->length < 2) return;
  const size_t count = (size_t)array->length, size = 2 * count * words * sizeof(slrt_value);
  slrt_value *entries = slrt_allocate(run, size);
  for (size_t i = 0; i < count; i++) {
    entries[i * words + words - 1] = slrt_element(array, (int64_t)i);
    if (words > 1) entries[i * words] = slrt_element(keys, (int64_t)i);
  }
  const slrt_kind kind = slrt_element_kind(keys);
  const slrt_value *sorted = kind == SLRT_STRING  ? merge_sort(SLRT_STRING, words, entries, count)
                             : kind == SLRT_FLOAT ? merge_sort(SLRT_FLOAT, words, entries, count)
                                                  : merge_sort(SLRT_LONG, words, entries, count);
  for (size_t i = 0; i < count; i++) slrt_set_element(array, (int64_t)i, sorted[i * words + words - 1]);
  slrt_free(run, entries, size);
}

void slrt_array_sort(slangsim_run *run, slrt_array *array) { sort_array(run, 1, array, array); }

static void check_keys(slangsim_run *run, const slrt_array *array, const slrt_array *keys, slrt_where where) {
  if (array->length != keys->length) slrt_fail(run, where, "the array lost elements while its keys were worked out");
}

void slrt_sort_by_keys(slangsim_run *run, slrt_array *array, const slrt_array *keys, slrt_where where) {
  check_keys(run, array, keys, where);
  sort_array(run, 2, array, keys);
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
    if (greatest ? precedes(kind, rival, key) : precedes(kind, key, rival)) best = i;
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
