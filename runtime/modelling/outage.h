/* Outages: breaks and breakdowns. One that has its units is a spent hold, whose `units_out` come back as it ends. */
#pragma once

#include "modelling/resource.h"

SLRT_BEGIN

/* Generated code waits out the duration. */
bool slrt_outage_now(slangsim_run *run, slrt_resource *resource, double duration, int32_t amount, bool preempt,
                     slrt_where where);
void slrt_outage_later(slangsim_run *run, slrt_resource *resource, double duration, int32_t amount, bool preempt,
                       uint32_t choice, slrt_where where);

/* For one that has left its queue. */
void slrt_grant_outage(slangsim_run *run, slrt_waiter *request);

SLRT_END
