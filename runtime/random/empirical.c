/* Sorting for each draw would be slow, so the run remembers arrays that it has sorted, by their addresses. Nothing
 * tells it when a model changes or frees one, so it keeps a copy of each to compare with. */
#include "random/empirical.h"

#include "values/array.h"
#include "values/map.h"
#include "values/parameters.h"
#include "values/sort.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { MOST_REMEMBERED = 1024 };

static double number_at(const slrt_array *array, int32_t index) {
  const slrt_value value = slrt_element(array, index);
  return slrt_element_kind(array) == SLRT_FLOAT ? slrt_to_float(value) : (double)(int64_t)value;
}

static void require_observations(slangsim_run *run, const slrt_array *observations, slrt_where where) {
  if (!observations->length) slrt_fail(run, where, "'observations' of 'empirical' is empty, but needs at least one");
  for (int32_t i = 0; i < observations->length; i++) {
    if (isfinite(number_at(observations, i))) continue;
    char name[sizeof "observations[-2147483648]"];
    snprintf(name, sizeof name, "observations[%" PRId32 "]", i);
    slrt_fail_domain(run, SLRT_FINITE, "empirical", name, number_at(observations, i), where);
  }
}

static bool are_alike(const slrt_array *one, const slrt_array *other) {
  const slrt_kind kind = slrt_element_kind(one);
  return kind == slrt_element_kind(other) && one->length == other->length &&
         memcmp(one->elements, other->elements, (size_t)one->length * slrt_size_of(kind)) == 0;
}

static slrt_array *remember_copy(slangsim_run *run, slrt_map *map, slrt_value key, const slrt_array *array) {
  slrt_array *copy = slrt_array_copy(run, array);
  slrt_map_set(run, map, key, slrt_from_pointer(copy));
  slrt_release(run, copy);
  return copy;
}

/* Lends the array, or gives null. */
static const slrt_array *recall(slangsim_run *run, const slrt_map *map, slrt_value key) {
  slrt_array *array = slrt_to_pointer(slrt_map_get_or(map, key, 0));
  slrt_release(run, array);
  return array;
}

static const slrt_array *in_order(slangsim_run *run, const slrt_array *observations, slrt_where where) {
  if (!run->streams.observations) run->streams.observations = slrt_map_make(run, SLRT_LONG, SLRT_ARRAY);
  slrt_map *remembered = run->streams.observations;
  /* Addresses are even, so the next number is free to stand for the sorted copy. */
  const slrt_value as_given = (uintptr_t)observations, as_sorted = as_given + 1;
  const slrt_array *copy = recall(run, remembered, as_given);
  if (copy && are_alike(copy, observations)) return recall(run, remembered, as_sorted);
  require_observations(run, observations, where);
  if (slrt_map_length(remembered) >= 2 * MOST_REMEMBERED) slrt_map_clear(run, remembered);
  remember_copy(run, remembered, as_given, observations);
  slrt_array *sorted = remember_copy(run, remembered, as_sorted, observations);
  slrt_array_sort(run, sorted);
  return sorted;
}

static double interpolate(slangsim_run *run, const slrt_array *observations, slrt_stream *stream, slrt_where where) {
  const slrt_array *sorted = in_order(run, observations, where);
  const double place = slrt_unit(slrt_draw(run, stream)) * (sorted->length - 1);
  const int32_t index = (int32_t)place;
  const double below = number_at(sorted, index), part = place - index;
  if (part == 0) return below;
  /* Weighing the two cannot overflow, as their difference could; but it may round past them. */
  const double above = number_at(sorted, index + 1), x = below * (1 - part) + above * part;
  return x < below ? below : x > above ? above : x;
}

double slrt_empirical_floats(slangsim_run *run, const slrt_array *observations, slrt_stream *stream, slrt_where where) {
  return interpolate(run, observations, stream, where);
}

double slrt_empirical_ints(slangsim_run *run, const slrt_array *observations, slrt_stream *stream, slrt_where where) {
  return interpolate(run, observations, stream, where);
}
