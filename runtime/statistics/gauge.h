/* Gauges: statistics of a value, weighted by how long it stood. */
#pragma once

#include "scheduler/component.h"

SLRT_BEGIN

typedef struct slrt_gauge slrt_gauge;

slrt_gauge *slrt_gauge_make(slangsim_run *run, slrt_string *name, slrt_where where);
void slrt_gauge_record(slangsim_run *run, slrt_gauge *gauge, double value, slrt_where where);
static inline void slrt_gauge_record_bool(slangsim_run *run, slrt_gauge *gauge, bool value, slrt_where where) {
  slrt_gauge_record(run, gauge, value, where);
}
int32_t slrt_gauge_count(slangsim_run *run, const slrt_gauge *gauge, slrt_where where);
double slrt_gauge_value(const slrt_gauge *gauge);
double slrt_gauge_min(const slrt_gauge *gauge);
double slrt_gauge_max(const slrt_gauge *gauge);

/* These give NaN until some time has passed. */
double slrt_gauge_mean(slangsim_run *run, const slrt_gauge *gauge);
double slrt_gauge_stddev(slangsim_run *run, const slrt_gauge *gauge);
double slrt_gauge_quantile(slangsim_run *run, slrt_gauge *gauge, double p, slrt_where where);

SLRT_END
