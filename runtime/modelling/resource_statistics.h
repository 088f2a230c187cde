/* What a resource measures. The functions that take a component are those of its class. */
#pragma once

#include "modelling/resource.h"

SLRT_BEGIN

/* Gives a new resource its `waits`, if a metric may need them. */
void slrt_resource_keep_waits(slangsim_run *run, slrt_resource *resource);
void slrt_resource_free_waits(slangsim_run *run, slrt_resource *resource);
SLRT_ASIDE void slrt_add_to_waits(slangsim_run *run, slrt_resource *resource, slangsim_ticks ticks, int count);

/* Counts the wait of a request that is granted, or with a `count` of -1 takes it back. One that is granted at once
 * needs no call. */
static inline void slrt_count_wait(slangsim_run *run, slrt_resource *resource, slangsim_ticks ticks, int count) {
  resource->ticks_waited += (double)(ticks * count);
  if (SLRT_UNLIKELY(resource->waits)) slrt_add_to_waits(run, resource, ticks, count);
}

/* A wait that was counted at the time `granted` has grown, as that of preempted work does. */
void slrt_lengthen_wait(slangsim_run *run, slrt_resource *resource, slangsim_ticks granted, slangsim_ticks before,
                        slangsim_ticks after);

void slrt_resource_restart(slangsim_run *run, slrt_component *component);
void slrt_resource_measure(slangsim_run *run, slrt_component *component, slrt_metric_set metrics, slrt_digest *digest);
void slrt_resource_close_period(slangsim_run *run, slrt_component *component, slrt_book *book);
void slrt_resource_read(const slangsim_run *run, const slrt_component *component, slangsim_probe *probe);

SLRT_END
