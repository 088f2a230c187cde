/* Metrics by period. The run pauses at the end of each period, and each thing that has metrics then closes it: it sums
 * up that period alone, and its book pools the digest with those of the same period in earlier cycles.
 *
 * The statistics of the whole run are never disturbed. A tally or gauge has a twin for the period at hand. A resource
 * or channel has totals that its book takes differences of, and so does no more work between the pauses. */
#pragma once

#include "statistics/metrics.h"

SLRT_BEGIN

/* Forgets all periods, and opens the one that the clock is in. Does nothing in a run that has no periods. */
void slrt_restart_periods(slangsim_run *run);
/* When the open period ends. */
slangsim_ticks slrt_period_end(const slangsim_run *run);
void slrt_close_period(slangsim_run *run);
/* Opens the one that the clock is in. */
void slrt_open_period(slangsim_run *run);

/* For a class's close_period. The first takes a digest of the period. The second takes one that is of the period too,
 * but for its totals, which are those of the whole run. */
void slrt_book_period(slangsim_run *run, slrt_book *book, const slrt_digest *digest);
void slrt_book_change(slangsim_run *run, slrt_book *book, slrt_digest digest);
/* A close_period for a component whose `twin` has seen only the period. Restarts the twin. */
void slrt_book_twin(slangsim_run *run, slrt_book *book, slrt_component *twin);

/* Whether a time since the statistics began lies before the open period. False in a run that has none. */
bool slrt_is_in_closed_period(const slangsim_run *run, slangsim_ticks time);
/* A wait that was granted at such a time has since grown, and so has the total of its resource. */
void slrt_amend_wait(slangsim_run *run, const slrt_component *resource, slangsim_ticks granted, slangsim_ticks before,
                     slangsim_ticks after);

/* These are numbered in the order in which the run first reached them. The result's `values` is null. */
size_t slrt_period_count(const slangsim_run *run);
slangsim_period slrt_period_at(const slangsim_run *run, size_t period);
/* Whether a thing has had metrics since the period in which it was made. If not, its periods are all missing. */
bool slrt_has_periods(const slangsim_run *run, const slrt_component *component);
double slrt_period_metric(const slangsim_run *run, const slrt_component *component, size_t period, slrt_metric_id id);

SLRT_END
