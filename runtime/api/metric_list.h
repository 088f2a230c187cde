/* The list of metrics that a finished run hands to its host. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

void slrt_take_metrics(slangsim_run *run);

SLRT_END
