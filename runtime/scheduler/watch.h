/* `wait until`. Evaluating a condition records the addresses that it reads. The compiler knows which kinds of write
 * could change any condition, and only those touch their address, which wakes its watchers to look again. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* Starts recording for the case's condition. False if the wait is already decided, and it need not be evaluated. */
bool slrt_watch_begin(slangsim_run *run, uint32_t choice, slrt_where where);
void slrt_watch_end(slangsim_run *run, bool holds);

SLRT_ASIDE void slrt_add_watch(slangsim_run *run, const void *address);
SLRT_ASIDE void slrt_wake_watchers(slangsim_run *run, const void *address);

static inline void slrt_watch(slangsim_run *run, const void *address) {
  if (SLRT_UNLIKELY(run->watches.recording)) slrt_add_watch(run, address);
}

static inline void slrt_touch(slangsim_run *run, const void *address) {
  if (SLRT_UNLIKELY(run->watches.count)) slrt_wake_watchers(run, address);
}

SLRT_END
