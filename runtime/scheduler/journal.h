/* What steps in a shadow run (see parallel.h) would have done to the real one. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

typedef void slrt_deferred_fn(slangsim_run *run, void *subject, slrt_value value, slrt_where where);

/* Makes `shadow` keep its output in its journal. */
void slrt_start_journal(slangsim_run *shadow);
/* Records a call to make on the real run. */
void slrt_defer(slangsim_run *shadow, slrt_deferred_fn *action, void *subject, slrt_value value, slrt_where where);
/* Records how the step that just ended is to be continued, and clears that from the shadow. */
void slrt_journal_continuation(slangsim_run *shadow);
/* Does to `run` what the entries from `begin` up to `end` record. */
void slrt_replay(slangsim_run *run, const slangsim_run *shadow, size_t begin, size_t end);

SLRT_END
