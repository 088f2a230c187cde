/* The limits that a container, a service manager or a cluster's scheduler puts on this process: those of its Linux
 * control group, of version 1 or 2, and of the groups above it. `root` is "" except in tests. INFINITY means none. */
#pragma once

#include "platform/attributes.h"

SLRT_BEGIN

double slrt_cgroup_bytes(const char *root);
/* The processor time that it may use, in cores. It need not be whole. */
double slrt_cgroup_cores(const char *root);

SLRT_END
