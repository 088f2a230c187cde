/* The errors that generated code raises. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* An `operation` is its operator's character, or 'n' for negation. */
SLRT_FAILS void slrt_fail_overflow(slangsim_run *run, int64_t left, int32_t operation, int64_t right, int32_t bits,
                                   slrt_where where);
SLRT_FAILS void slrt_fail_shift(slangsim_run *run, int64_t count, int32_t bits, slrt_where where);
SLRT_FAILS void slrt_fail_division(slangsim_run *run, slrt_where where);
SLRT_FAILS void slrt_fail_index(slangsim_run *run, int64_t index, int32_t length, slrt_where where);
SLRT_FAILS void slrt_fail_unset(slangsim_run *run, slrt_where where);
SLRT_FAILS void slrt_fail_cast(slangsim_run *run, slrt_value value, slrt_kind from, const char *type, slrt_where where);
SLRT_FAILS void slrt_fail_recursion(slangsim_run *run, slrt_where where);
SLRT_FAILS void slrt_fail_no_return(slangsim_run *run, slrt_where where);
SLRT_FAILS void slrt_fail_assertion(slangsim_run *run, const slrt_string *message, slrt_where where);

/* The built-in `fail`, which reports `message` as it is. With `callers` above 0, the error points that many calls
 * further out, so that a function can blame the code that called it. */
SLRT_FAILS void slrt_model_fail(slangsim_run *run, const slrt_string *message, int32_t callers, slrt_where where);

/* Whether the param with this index takes the value; and failing unless it takes the default that it was given. */
bool slrt_is_in_range(const slangsim_model *model, size_t param, slrt_value value);
void slrt_check_default(slangsim_run *run, size_t param, slrt_where where);

SLRT_END
