#include "random/picking.h"

#include "random/stream.h"
#include "values/array.h"
#include "values/parameters.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

static void require_elements(slangsim_run *run, const slrt_array *array, slrt_where where) {
  if (!array->length) slrt_fail(run, where, "'array' of 'choice' is empty, so there is nothing to choose");
}

static slrt_value chosen(const slrt_array *array, int64_t index) {
  const slrt_value value = slrt_element(array, index);
  slrt_retain_value(slrt_element_kind(array), value);
  return value;
}

slrt_value slrt_choice(slangsim_run *run, const slrt_array *array, slrt_stream *stream, slrt_where where) {
  require_elements(run, array, where);
  return chosen(array, (int64_t)slrt_below((uint64_t)array->length, slrt_draw(run, stream)));
}

SLRT_ALWAYS_INLINE double weight_at(const slrt_array *weights, bool are_floats, int32_t index) {
  return are_floats ? ((const double *)weights->elements)[index] : ((const int32_t *)weights->elements)[index];
}

SLRT_FAILS static void fail_weight(slangsim_run *run, int32_t index, double weight, slrt_where where) {
  char name[sizeof "weights[-2147483648]"];
  snprintf(name, sizeof name, "weights[%" PRId32 "]", index);
  slrt_fail_domain(run, SLRT_NOT_NEGATIVE, "choice", name, weight, where);
}

SLRT_ALWAYS_INLINE double checked_total(slangsim_run *run, const slrt_array *weights, bool are_floats,
                                        slrt_where where) {
  double total = 0;
  for (int32_t i = 0; i < weights->length; i++) {
    const double weight = weight_at(weights, are_floats, i);
    if (!slrt_is_in_domain(SLRT_NOT_NEGATIVE, weight)) fail_weight(run, i, weight, where);
    total += weight;
  }
  if (total == 0) slrt_fail(run, where, "'weights' of 'choice' are all 0, but one must be above 0");
  if (isinf(total)) slrt_fail(run, where, "'weights' of 'choice' add up to more than a float can hold");
  return total;
}

SLRT_ALWAYS_INLINE slrt_value weighted_choice(slangsim_run *run, const slrt_array *array, const slrt_array *weights,
                                              bool are_floats, slrt_stream *stream, slrt_where where) {
  require_elements(run, array, where);
  if (weights->length != array->length)
    slrt_fail(run, where, "'weights' of 'choice' has length %" PRId32 ", but 'array' has length %" PRId32,
              weights->length, array->length);
  const double total = checked_total(run, weights, are_floats, where),
               point = total * slrt_unit(slrt_draw(run, stream));
  /* The running sum comes to exactly `total`, so this never picks a weight of 0. Stopping early would be mispredicted.
   */
  int32_t index = 0;
  double sum = 0;
  for (int32_t i = 0; i < weights->length - 1; i++) {
    sum += weight_at(weights, are_floats, i);
    index += (sum <= point) & (sum < total);
  }
  return chosen(array, index);
}

slrt_value slrt_choice_by_floats(slangsim_run *run, const slrt_array *array, const slrt_array *weights,
                                 slrt_stream *stream, slrt_where where) {
  return weighted_choice(run, array, weights, true, stream, where);
}

slrt_value slrt_choice_by_ints(slangsim_run *run, const slrt_array *array, const slrt_array *weights,
                               slrt_stream *stream, slrt_where where) {
  return weighted_choice(run, array, weights, false, stream, where);
}

void slrt_shuffle(slangsim_run *run, slrt_array *array, slrt_stream *stream, slrt_where where) {
  (void)where;
  uint64_t draw = slrt_draw(run, stream);
  for (int32_t i = 1; i < array->length; i++)
    slrt_array_swap(array, i, (int64_t)slrt_below((uint64_t)i + 1, slrt_expand(&draw)));
}
