/* exp and log for the samplers, good to a few units in the last place. They use only operations that IEEE 754 defines
 * exactly, because the C library's results differ in the last bit between its releases and between processors. */
#pragma once

#include "core/value.h"

SLRT_BEGIN

/* `x` is not NaN. */
double slrt_portable_exp(double x);
/* `x` is finite and not negative. */
double slrt_portable_log(double x);
/* log(1 + x), for a finite `x` of -1 or more. */
double slrt_portable_log1p(double x);

SLRT_END
