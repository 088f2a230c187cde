/* Choosing whom to evict: the lowest priority first, and the latest among equals. */
#pragma once

#include "modelling/resource.h"

SLRT_BEGIN

/* A priority that evicts any other, even an infinite one. */
#define SLRT_ABOVE_ALL __builtin_nan("")

/* Evicts holders below `priority`, other than the claimant, until `shortfall` units are freed; or evicts nobody if that
 * cannot be done. Leaves settling to its caller. */
SLRT_ASIDE bool slrt_evict(slangsim_run *run, slrt_resource *resource, int64_t shortfall, const slrt_process *claimant,
                           double priority, uint32_t site);
bool slrt_can_evict(slangsim_run *run, slrt_resource *resource, int64_t shortfall, const slrt_process *claimant,
                    double priority);
/* For the end of a shift. Holders whose delays are due count as leaving, and are spared. */
void slrt_evict_beyond_capacity(slangsim_run *run, slrt_resource *resource, uint32_t site);

SLRT_END
