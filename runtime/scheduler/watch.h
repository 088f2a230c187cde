/* `wait until`. Evaluating a condition records a watch on each slot that it reads. The compiler knows which kinds of
 * write could change any condition, and only those touch their slot, which wakes its watchers to look again, in the
 * order in which their waits began.
 *
 * A slot is a number within an owner: an object's field, an array's element, the hash of a map's key, or with no owner,
 * the offset of a variable of main. A watch keeps its owner alive, so that no other value can come to lie there. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* Whoever watches any slot of an array or map is also woken by a touch of EVERYTHING, which is the only slot of a
 * process or component. Whoever watches its CONTENTS is woken by a touch of any slot. */
enum { SLRT_EVERYTHING = -1, SLRT_LENGTH = -2, SLRT_CONTENTS = -3 };

/* These bracket the evaluation of a case's condition. False if the wait is already decided, and it is not needed. */
bool slrt_watch_begin(slangsim_run *run, uint32_t choice, slrt_where where);
void slrt_watch_end(slangsim_run *run, bool holds);

SLRT_ASIDE void slrt_add_watch(slangsim_run *run, void *owner, int64_t slot);
SLRT_ASIDE void slrt_wake_watchers(slangsim_run *run, const void *owner, int64_t slot);
/* For a change that is about to grant other waits: its watchers count as woken before that, though they queue after. */
SLRT_ASIDE void slrt_forewarn_watchers(slangsim_run *run, const void *owner);

/* To see whether a change would end a wait, without making it: list those who watch what would change, pretend,
 * rehearse as often as need be, stop pretending, and end the rehearsal. Nobody may be ready. */
typedef struct slrt_watchers {
  slrt_process **processes;
  size_t count, capacity;
} slrt_watchers;

bool slrt_is_watched(const slangsim_run *run, const void *owner);
void slrt_list_watchers(slangsim_run *run, const void *owner, slrt_watchers *watchers);
/* Whether a condition of any of them holds. */
bool slrt_rehearse_conditions(slangsim_run *run, const slrt_watchers *watchers);
void slrt_end_rehearsal(slangsim_run *run, slrt_watchers *watchers);

static inline void slrt_watch(slangsim_run *run, void *owner, int64_t slot) {
  if (SLRT_UNLIKELY(run->watches.recording)) slrt_add_watch(run, owner, slot);
}

static inline void slrt_touch_slot(slangsim_run *run, const void *owner, int64_t slot) {
  if (SLRT_WITH(SLRT_WATCHES, run->watches.count)) slrt_wake_watchers(run, owner, slot);
}

static inline void slrt_touch(slangsim_run *run, const void *owner) { slrt_touch_slot(run, owner, SLRT_EVERYTHING); }

SLRT_END
