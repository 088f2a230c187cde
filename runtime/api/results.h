/* Reading the probes. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* Of the number, bool or signal that is stored at `slot`. */
void slrt_read_scalar(const void *slot, const slrt_type *type, slangsim_probe *reading);

SLRT_END
