/* Which things a run reports on, and their metrics. */
#pragma once

#include "modelling/thing.h"

SLRT_BEGIN

/* Fails if the name is taken. */
void slrt_add_named_probe(slangsim_run *run, slrt_thing *thing, slrt_where where);
/* Once the initialisers have run: puts main's variables before the things named so far. */
void slrt_add_variable_probes(slangsim_run *run);
void slrt_take_metrics(slangsim_run *run);

SLRT_END
