/* One cap on the memory of all the runs in a process: three quarters of what the process may have. Linux promises more
 * than it has and then kills the program, so stopping short of that is the only way to give an error. */
#pragma once

#include "platform/attributes.h"

#include <stdbool.h>
#include <stddef.h>

SLRT_BEGIN

/* `*share` is a run's part of the cap, which starts at 0. This makes it at least `needed` bytes and not much more, and
 * 0 if none are needed. False, with the share as it was, if the cap has no room. Shares change a megabyte at a time,
 * so that runs on different threads seldom meet here. */
bool slrt_fit_share(size_t *share, size_t needed);

SLRT_END
