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

SPECIALISED void sort_first_runs(slrt_kind kind, slrt_value *values, size_t count) {
  for (size_t i = 1; i < count; i++) {
    const slrt_value value = values[i];
    size_t place = i;
    for (; place % FIRST_RUN && precedes(kind, value, values[place - 1]); place--) values[place] = values[place - 1];
    values[place] = value;
  }
}

SPECIALISED void merge(slrt_kind kind, const slrt_value *from, slrt_value *to, size_t middle, size_t end) {
  size_t left = 0, right = middle;
  while (left < middle && right < end) {
    const bool takes_right = precedes(kind, from[right], from[left]);
    *to++ = takes_right ? from[right] : from[left];
    right += takes_right;
    left += !takes_right;
  }
  while (left < middle) *to++ = from[left++];
  while (right < end) *to++ = from[right++];
}

static size_t at_most(size_t value, size_t limit) { return value < limit ? value : limit; }

/* `values` has room for twice `count`. Gives the half that holds the result. */
SPECIALISED const slrt_value *merge_sort(slrt_kind kind, slrt_value *values, size_t count) {
  sort_first_runs(kind, values, count);
  slrt_value *from = values, *to = values + count;
  for (size_t width = FIRST_RUN; width < count; width *= 2) {
    for (size_t start = 0; start < count; start += 2 * width)
      merge(kind, from + start, to + start, at_most(width, count - start), at_most(2 * width, count - start));
    slrt_value *merged = to;
    to = from;
    from = merged;
  }
  return from;
}

void slrt_array_sort(slangsim_run *run, slrt_array *array) {
  if (array->length < 2) return;
  const size_t count = (size_t)array->length, size = 2 * count * sizeof(slrt_value);
  slrt_value *values = slrt_allocate(run, size);
  for (int32_t i = 0; i < array->length; i++) values[i] = slrt_element(array, i);
  const slrt_kind kind = slrt_element_kind(array);
  const slrt_value *sorted = kind == SLRT_STRING  ? merge_sort(SLRT_STRING, values, count)
                             : kind == SLRT_FLOAT ? merge_sort(SLRT_FLOAT, values, count)
                                                  : merge_sort(SLRT_LONG, values, count);
  for (int32_t i = 0; i < array->length; i++) slrt_set_element(array, i, sorted[i]);
  slrt_free(run, values, size);
}
