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

void slrt_add_probe(slangsim_run *run, slrt_probe probe);
/* False if the name was taken. */
bool slrt_claim_name(slangsim_run *run, slrt_string *name);
SLRT_FAILS void slrt_fail_name_taken(slangsim_run *run, const char *name, slrt_where where);

/* Makes a component that keeps statistics. With a name it gets a probe, and so lasts to the end of the run. Fails if
 * the name is taken. */
void *slrt_reported_make(slangsim_run *run, const slrt_component_class *class_, uint32_t detail, slrt_string *name,
                         slrt_where where);

SLRT_END
