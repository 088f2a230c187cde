#include "values/checks.h"

#include "core/call_chain.h"
#include "values/float_text.h"
#include "values/parameters.h"

#include <inttypes.h>
#include <stdio.h>

void slrt_fail_overflow(slangsim_run *run, int64_t left, int32_t operation, int64_t right, int32_t bits,
                        slrt_where where) {
  const char *type = bits == 32 ? "an int; use a long or a float" : "a long; use a float";
  if (operation == 'n') slrt_fail(run, where, "integer overflow: -(%" PRId64 ") does not fit in %s", right, type);
  slrt_fail(run, where, "integer overflow: %" PRId64 " %c %" PRId64 " does not fit in %s", left, (char)operation, right,
            type);
}

void slrt_fail_division(slangsim_run *run, slrt_where where) { slrt_fail(run, where, "integer division by zero"); }

void slrt_fail_index(slangsim_run *run, int64_t index, int32_t length, slrt_where where) {
  slrt_fail(run, where, "index %" PRId64 " is out of range for an array of length %" PRId32, index, length);
}

void slrt_fail_unset(slangsim_run *run, slrt_where where) {
  slrt_fail(run, where, "the object is unset, so it has no field '%s'", run->model->sites[slrt_site_of(where)].text);
}

void slrt_fail_cast(slangsim_run *run, slrt_value value, slrt_kind from, const char *type, slrt_where where) {
  char text[SLRT_FLOAT_TEXT_SIZE];
  if (from == SLRT_FLOAT)
    slrt_float_text(slrt_to_float(value), text);
  else
    snprintf(text, sizeof text, "%" PRId64, (int64_t)value);
  slrt_fail(run, where, "cannot cast %s to '%s': it does not fit", text, type);
}

void slrt_fail_recursion(slangsim_run *run, slrt_where where) {
  if (slrt_call_chain_from(run, where).length < SLRT_MAX_CALL_DEPTH)
    slrt_fail(run, where, "recursion too deep for this thread's stack");
  slrt_fail(run, where, "recursion too deep: more than %d calls inside one another", SLRT_MAX_CALL_DEPTH);
}

void slrt_fail_no_return(slangsim_run *run, slrt_where where) {
  slrt_fail(run, where, "'%s' came to its end without returning a value", run->model->sites[slrt_site_of(where)].text);
}

void slrt_fail_assertion(slangsim_run *run, const slrt_string *message, slrt_where where) {
  slrt_fail(run, where, "assertion failed%s%s", message ? ": " : "", slrt_chars(message));
}

void slrt_model_fail(slangsim_run *run, const slrt_string *message, int32_t callers, slrt_where where) {
  slrt_require(run, SLRT_NOT_NEGATIVE, "fail", "callers", callers, where);
  for (uint64_t depth = where >> 32; callers > 0 && depth > 0; callers--) {
    depth--;
    where = depth << 32 | run->call_sites[depth];
  }
  slrt_fail(run, where, "%s", slrt_chars(message));
}

void slrt_fail_shift(slangsim_run *run, int64_t count, int32_t bits, slrt_where where) {
  slrt_fail(run, where, "cannot shift %s by %" PRId64 "; the count must be from 0 to %d",
            bits == 32 ? "an int" : "a long", count, bits - 1);
}

bool slrt_is_in_range(const slangsim_model *model, size_t param, slrt_value value) {
  const slrt_param_type *range = &model->param_types[param];
  if (!*model->params[param].range_text) return true;
  if (range->type->kind == SLRT_FLOAT)
    return slrt_to_float(value) >= slrt_to_float(range->low) && slrt_to_float(value) <= slrt_to_float(range->high);
  return (int64_t)value >= (int64_t)range->low && (int64_t)value <= (int64_t)range->high;
}

void slrt_check_default(slangsim_run *run, size_t param, slrt_where where) {
  const slangsim_param *declared = &run->model->params[param];
  if (!slrt_is_in_range(run->model, param, run->params[param].value))
    slrt_fail(run, where, "the default of '%s' is not in its range, %s", declared->name, declared->range_text);
}
