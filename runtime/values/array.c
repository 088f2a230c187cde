#include "values/array.h"

#include "values/checks.h"

#include <inttypes.h>
#include <string.h>

/* An array is worked on from its nearer end, unless it is so short that this saves nothing. */
enum { FIRST_CAPACITY = 4, SHORT_LENGTH = 16 };

static size_t bytes_for(const slrt_array *array, int64_t count) {
  return slrt_bounded_size((uint64_t)count * slrt_size_of(slrt_element_kind(array)));
}

static char *block_of(const slrt_array *array) {
  return array->front ? (char *)array->elements - array->front : array->elements;
}
static size_t block_size(const slrt_array *array) { return array->front + bytes_for(array, array->capacity); }

static slrt_array *make_uncleared(slangsim_run *run, slrt_kind element, int64_t length) {
  slrt_array *array = slrt_make(run, sizeof *array, SLRT_ARRAY, element);
  if (length) array->elements = slrt_allocate(run, bytes_for(array, length));
  array->length = array->capacity = (int32_t)length;
  return array;
}

static void check_length(slangsim_run *run, int64_t length, slrt_where where) {
  if (length < 0 || length > INT32_MAX)
    slrt_fail(run, where, "an array cannot have %" PRId64 " elements: its length must be from 0 to %d", length,
              INT32_MAX);
}

slrt_array *slrt_array_make(slangsim_run *run, slrt_kind element, int64_t length, slrt_where where) {
  check_length(run, length, where);
  slrt_array *array = make_uncleared(run, element, length);
  if (length) memset(array->elements, 0, bytes_for(array, length));
  return array;
}

void slrt_array_destroy(slangsim_run *run, slrt_array *array) {
  const slrt_kind kind = array->header.detail;
  if (slrt_is_counted(kind))
    for (int32_t i = 0; i < array->length; i++) slrt_release(run, ((void **)array->elements)[i]);
  if (array->elements) slrt_free(run, block_of(array), block_size(array));
  slrt_free(run, array, sizeof *array);
}

/* Makes room at one end for a share of the length, so that moving the elements takes amortised constant time. */
SLRT_ALWAYS_INLINE void make_room(slangsim_run *run, slrt_array *array, bool in_front, slrt_where where) {
  const int64_t length = array->length, doubled = length < FIRST_CAPACITY ? FIRST_CAPACITY : 2 * length;
  check_length(run, length + 1, where);
  char *block = block_of(array);
  int64_t places = array->capacity + (array->front ? (int64_t)(array->front / bytes_for(array, 1)) : 0);
  if (places - length <= length / 2) {
    places = doubled < INT32_MAX ? doubled : INT32_MAX;
    block = slrt_reallocate(run, block, block_size(array), bytes_for(array, places));
  }
  const int64_t skipped = in_front ? (places - length + 1) / 2 : 0;
  const size_t front = bytes_for(array, skipped);
  if (front != array->front) memmove(block + front, block + array->front, bytes_for(array, length));
  array->elements = block + front;
  array->front = front;
  array->capacity = (int32_t)(places - skipped);
}

void slrt_array_grow(slangsim_run *run, slrt_array *array, slrt_where where) { make_room(run, array, false, where); }

static bool is_near_front(const slrt_array *array, int64_t index) {
  return array->length > SHORT_LENGTH && 2 * index < array->length;
}

/* Moves the start of the array, and the `count` elements that are first, one place up (1) or down (-1). */
static void shift_start(slrt_array *array, int64_t count, int direction) {
  const ptrdiff_t step = direction * (ptrdiff_t)bytes_for(array, 1);
  array->elements = memmove((char *)array->elements + step, array->elements, bytes_for(array, count));
  array->front += (size_t)step;
  array->capacity -= direction;
}

slrt_value slrt_array_pop(slangsim_run *run, slrt_array *array, slrt_where where) {
  if (!array->length) slrt_fail(run, where, "cannot pop from an empty array");
  return slrt_element(array, --array->length);
}

void slrt_array_insert(slangsim_run *run, slrt_array *array, int64_t index, slrt_value value, slrt_where where) {
  if (index < 0 || index > array->length) slrt_fail_index(run, index, array->length, where);
  if (is_near_front(array, index)) {
    if (!array->front) make_room(run, array, true, where);
    shift_start(array, index, -1);
  } else {
    if (array->length == array->capacity) slrt_array_grow(run, array, where);
    memmove(slrt_element_address(array, index + 1), slrt_element_address(array, index),
            bytes_for(array, array->length - index));
  }
  array->length++;
  slrt_retain_value(slrt_element_kind(array), value);
  slrt_set_element(array, index, value);
}

__attribute__((noinline)) static slrt_value remove_near_front(slrt_array *array, int64_t index) {
  const slrt_value value = slrt_element(array, index);
  shift_start(array, index, 1);
  array->length--;
  return value;
}

slrt_value slrt_array_remove(slangsim_run *run, slrt_array *array, int64_t index, slrt_where where) {
  if ((uint64_t)index >= (uint64_t)array->length) slrt_fail_index(run, index, array->length, where);
  if (is_near_front(array, index)) return remove_near_front(array, index);
  const slrt_value value = slrt_element(array, index);
  memmove(slrt_element_address(array, index), slrt_element_address(array, index + 1),
          bytes_for(array, --array->length - index));
  return value;
}

void slrt_array_clear(slangsim_run *run, slrt_array *array) {
  if (slrt_is_counted(slrt_element_kind(array)))
    while (array->length) slrt_release(run, slrt_to_pointer(slrt_element(array, --array->length)));
  array->length = 0;
}

void slrt_array_reverse(slrt_array *array) {
  for (int32_t left = 0, right = array->length - 1; left < right; left++, right--) slrt_array_swap(array, left, right);
}

slrt_array *slrt_array_slice(slangsim_run *run, const slrt_array *array, int64_t start, int64_t end, slrt_where where) {
  if (start < 0 || start > end || end > array->length)
    slrt_fail(run, where, "the slice from %" PRId64 " to %" PRId64 " is out of range for an array of length %" PRId32,
              start, end, array->length);
  slrt_array *part = make_uncleared(run, slrt_element_kind(array), end - start);
  if (part->length) memcpy(part->elements, slrt_element_address(array, start), bytes_for(part, part->length));
  if (slrt_is_counted(slrt_element_kind(part)))
    for (int32_t i = 0; i < part->length; i++) slrt_retain(slrt_to_pointer(slrt_element(part, i)));
  return part;
}

slrt_array *slrt_array_slice_from(slangsim_run *run, const slrt_array *array, int64_t start, slrt_where where) {
  return slrt_array_slice(run, array, start, array->length, where);
}

slrt_array *slrt_array_copy(slangsim_run *run, const slrt_array *array) {
  return slrt_array_slice_from(run, array, 0, 0);
}
