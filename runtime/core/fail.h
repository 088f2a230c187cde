/* Run-time errors that a model raises itself. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* Reports `message` as it is. With `callers` above 0, the error points that many calls further out, so that a function
 * can blame the code that called it. */
SLRT_FAILS void slrt_model_fail(slangsim_run *run, const slrt_string *message, int32_t callers, slrt_where where);

SLRT_END
