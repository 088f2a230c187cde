/* Probes: what a run reports on, each under a name of its own. */
#pragma once

#include "scheduler/component.h"

SLRT_BEGIN

/* It follows a variable, which may come to hold another component, or else it has a named component. */
typedef struct slrt_probe {
  const char *name;
  const slrt_global *variable;
  slrt_component *component;
} slrt_probe;

/* Null for a scalar or a signal. */
slrt_component *slrt_component_of(const slangsim_run *run, const slrt_probe *probe);

/* Once the initialisers have run: puts main's variables before the components named so far. */
void slrt_add_variable_probes(slangsim_run *run);
/* Fails if a variable's component is reported under a name that was also given with name=. A fixed variable is checked
 * as early as can be. Any other may yet come to hold the named component, so this is called for it at the end. */
void slrt_claim_variable_name(slangsim_run *run, const slrt_probe *probe);

/* Makes a component that keeps statistics. With a name it gets a probe, and so lasts to the end of the run. Fails if
 * the name is taken. */
void *slrt_reported_make(slangsim_run *run, const slrt_component_class *class_, uint32_t detail, slrt_string *name,
                         slrt_where where);

SLRT_END
