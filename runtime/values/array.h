/* Making and reshaping arrays. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

static inline slrt_kind slrt_element_kind(const slrt_array *array) { return (slrt_kind)array->header.detail; }

static inline void *slrt_element_address(const slrt_array *array, int64_t index) {
  return (char *)array->elements + (size_t)index * slrt_size_of(slrt_element_kind(array));
}

/* These two check no index and count no reference. */
static inline slrt_value slrt_element(const slrt_array *array, int64_t index) {
  return slrt_load(slrt_element_address(array, index), slrt_element_kind(array));
}

static inline void slrt_set_element(slrt_array *array, int64_t index, slrt_value value) {
  slrt_store(slrt_element_address(array, index), slrt_element_kind(array), value);
}

/* `length` cleared elements. A length below zero or above INT32_MAX fails the run. */
slrt_array *slrt_array_make(slangsim_run *run, slrt_kind element, int64_t length, slrt_where where);
/* Releases the elements, and frees the array. */
void slrt_array_destroy(slangsim_run *run, slrt_array *array);
/* Raises the capacity of a full array. */
void slrt_array_grow(slangsim_run *run, slrt_array *array, slrt_where where);

static inline void slrt_array_push(slangsim_run *run, slrt_array *array, slrt_value value, slrt_where where) {
  if (SLRT_UNLIKELY(array->length == array->capacity)) slrt_array_grow(run, array, where);
  slrt_retain_value(slrt_element_kind(array), value);
  slrt_set_element(array, array->length++, value);
}

slrt_value slrt_array_pop(slangsim_run *run, slrt_array *array, slrt_where where);
void slrt_array_insert(slangsim_run *run, slrt_array *array, int64_t index, slrt_value value, slrt_where where);
slrt_value slrt_array_remove(slangsim_run *run, slrt_array *array, int64_t index, slrt_where where);
void slrt_array_clear(slangsim_run *run, slrt_array *array);
void slrt_array_reverse(slrt_array *array);
slrt_array *slrt_array_copy(slangsim_run *run, const slrt_array *array);
/* A copy of the elements from `start` up to but not including `end`. */
slrt_array *slrt_array_slice(slangsim_run *run, const slrt_array *array, int64_t start, int64_t end, slrt_where where);
slrt_array *slrt_array_slice_from(slangsim_run *run, const slrt_array *array, int64_t start, slrt_where where);

static inline void slrt_array_swap(slrt_array *array, int64_t left, int64_t right) {
  const slrt_value value = slrt_element(array, left);
  slrt_set_element(array, left, slrt_element(array, right));
  slrt_set_element(array, right, value);
}

SLRT_END
