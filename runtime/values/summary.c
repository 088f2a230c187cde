#include "values/summary.h"

#include "values/array.h"
#include "values/maths.h"
#include "values/scale.h"
#include "values/string.h"

static bool are_equal(slrt_kind kind, slrt_value left, slrt_value right) {
  if (kind == SLRT_STRING) return slrt_string_compare(slrt_to_pointer(left), slrt_to_pointer(right)) == 0;
  return kind == SLRT_FLOAT ? slrt_to_float(left) == slrt_to_float(right) : left == right;
}

int32_t slrt_array_index_of(const slrt_array *array, slrt_value value) {
  for (int32_t i = 0; i < array->length; i++)
    if (are_equal(slrt_element_kind(array), slrt_element(array, i), value)) return i;
  return -1;
}

bool slrt_array_contains(const slrt_array *array, slrt_value value) { return slrt_array_index_of(array, value) >= 0; }

static bool is_less(slrt_kind kind, slrt_value left, slrt_value right) {
  if (kind == SLRT_STRING) return slrt_string_compare(slrt_to_pointer(left), slrt_to_pointer(right)) < 0;
  return kind == SLRT_FLOAT ? slrt_to_float(left) < slrt_to_float(right) : (int64_t)left < (int64_t)right;
}

static inline slrt_value extreme(slangsim_run *run, const slrt_array *array, bool is_max, slrt_where where) {
  if (!array->length) slrt_fail(run, where, "an empty array has no '%s'", is_max ? "max" : "min");
  const slrt_kind kind = slrt_element_kind(array);
  slrt_value best = slrt_element(array, 0);
  for (int32_t i = 1; i < array->length; i++) {
    const slrt_value value = slrt_element(array, i);
    if (kind == SLRT_FLOAT && slrt_is_nan(slrt_to_float(value))) return value;
    if (is_max ? is_less(kind, best, value) : is_less(kind, value, best)) best = value;
  }
  slrt_retain_value(kind, best);
  return best;
}

slrt_value slrt_array_min(slangsim_run *run, const slrt_array *array, slrt_where where) {
  return extreme(run, array, false, where);
}

slrt_value slrt_array_max(slangsim_run *run, const slrt_array *array, slrt_where where) {
  return extreme(run, array, true, where);
}

/* Of bytes or ints, of which no array can overflow this. */
static inline int64_t narrow_total(const slrt_array *array, slrt_kind kind) {
  int64_t total = 0;
  for (size_t i = 0; i < (size_t)array->length; i++)
    total += (int64_t)slrt_load((const char *)array->elements + i * slrt_size_of(kind), kind);
  return total;
}

static __int128 wide_total(const slrt_array *array) {
  __int128 total = 0;
  for (int32_t i = 0; i < array->length; i++) total += ((const int64_t *)array->elements)[i];
  return total;
}

static int32_t fitted_to_int(slangsim_run *run, int64_t total, slrt_where where) {
  if (total != (int32_t)total && !run->model->wraps)
    slrt_fail(run, where, "integer overflow: the sum, %lld, does not fit in an int; use an array of longs",
              (long long)total);
  return (int32_t)total;
}

int32_t slrt_sum_bytes(slangsim_run *run, const slrt_array *array, slrt_where where) {
  return fitted_to_int(run, narrow_total(array, SLRT_BYTE), where);
}

int32_t slrt_sum_ints(slangsim_run *run, const slrt_array *array, slrt_where where) {
  return fitted_to_int(run, narrow_total(array, SLRT_INT), where);
}

int64_t slrt_sum_longs(slangsim_run *run, const slrt_array *array, slrt_where where) {
  const __int128 total = wide_total(array);
  if (total != (int64_t)total && !run->model->wraps)
    slrt_fail(run, where, "integer overflow: the sum, about %g, does not fit in a long; use an array of floats",
              (double)total);
  return (int64_t)total;
}

/* In order and uncompensated, so that it equals what a loop in the model gives. */
static inline double float_total(const slrt_array *array, double factor) {
  double total = 0;
  for (int32_t i = 0; i < array->length; i++) total += ((const double *)array->elements)[i] * factor;
  return total;
}

/* It is infinite only if an element is, or if the quotient itself is too large. */
static inline double float_total_over(const slrt_array *array, double divisor) {
  const double total = float_total(array, 1);
  return slrt_is_finite(total) ? total / divisor : float_total(array, SLRT_SHRINKING) / divisor / SLRT_SHRINKING;
}

double slrt_sum_floats(const slrt_array *array) { return float_total_over(array, 1); }

double slrt_mean_bytes(const slrt_array *array) { return (double)narrow_total(array, SLRT_BYTE) / array->length; }
double slrt_mean_ints(const slrt_array *array) { return (double)narrow_total(array, SLRT_INT) / array->length; }
double slrt_mean_longs(const slrt_array *array) { return (double)wide_total(array) / array->length; }
double slrt_mean_floats(const slrt_array *array) { return float_total_over(array, array->length); }
