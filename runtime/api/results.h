/* Reading the probes, and taking their metrics. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* Once the initialisers have run: puts main's variables before the components named so far. */
void slrt_add_variable_probes(slangsim_run *run);
void slrt_take_metrics(slangsim_run *run);

SLRT_END
