#include "statistics/gauge.h"

#include "scheduler/watch.h"
#include "statistics/histogram.h"
#include "statistics/probes.h"
#include "statistics/series.h"
#include "values/checks.h"

#include <math.h>

struct slrt_gauge {
  slrt_component component;
  slrt_series series;
  uint64_t count;
  slangsim_ticks made;
  bool was_recorded;
  /* The area of the squared distance from `origin`, the value that stood first, up to the series' last change. */
  double origin, square_area;
  slrt_histogram histogram;
  slangsim_ticks histogram_time;
};

static double square_area(const slrt_gauge *gauge, slangsim_ticks now) {
  const double offset = gauge->series.value - gauge->origin;
  return gauge->square_area + offset * offset * (double)(now - gauge->series.changed);
}

static void update_histogram(slangsim_run *run, slrt_gauge *gauge) {
  if (run->now == gauge->histogram_time) return;
  slrt_histogram_add(run, &gauge->histogram, gauge->series.value, (uint64_t)(run->now - gauge->histogram_time));
  gauge->histogram_time = run->now;
}

void slrt_gauge_record(slangsim_run *run, slrt_gauge *gauge, double value, slrt_where where) {
  if (SLRT_UNLIKELY(!isfinite(value)))
    slrt_fail(run, where, "cannot record %s in '%s'", isnan(value) ? "NaN" : "an infinity",
              slrt_component_name(run, &gauge->component));
  update_histogram(run, gauge);
  gauge->square_area = square_area(gauge, run->now);
  slrt_series_set(&gauge->series, run->now, value);
  if (run->now == gauge->series.began) gauge->origin = value;
  /* A first value given at once replaces the starting zero, which then is no part of the minimum or maximum. */
  if (!gauge->was_recorded && run->now == gauge->made) gauge->series.lowest = gauge->series.highest = value;
  gauge->was_recorded = true;
  gauge->count++;
  slrt_touch(run, gauge);
}

int32_t slrt_gauge_count(slangsim_run *run, const slrt_gauge *gauge, slrt_where where) {
  if (gauge->count > INT32_MAX) slrt_fail_cast(run, gauge->count, SLRT_LONG, "int", where);
  return (int32_t)gauge->count;
}

double slrt_gauge_value(const slrt_gauge *gauge) { return gauge->series.value; }
double slrt_gauge_min(const slrt_gauge *gauge) { return gauge->series.lowest; }
double slrt_gauge_max(const slrt_gauge *gauge) { return gauge->series.highest; }
double slrt_gauge_mean(slangsim_run *run, const slrt_gauge *gauge) {
  return slrt_series_mean(&gauge->series, run->now);
}

double slrt_gauge_stddev(slangsim_run *run, const slrt_gauge *gauge) {
  if (run->now == gauge->series.began) return NAN;
  const double offset = slrt_gauge_mean(run, gauge) - gauge->origin;
  const double variance = square_area(gauge, run->now) / (double)(run->now - gauge->series.began) - offset * offset;
  return variance < 0 ? 0 : sqrt(variance);
}

double slrt_gauge_quantile(slangsim_run *run, slrt_gauge *gauge, double p, slrt_where where) {
  slrt_check_quantile(run, p, where);
  if (run->now == gauge->series.began) return NAN;
  update_histogram(run, gauge);
  const double value = slrt_histogram_quantile(&gauge->histogram, (uint64_t)(run->now - gauge->series.began), p);
  return fmin(fmax(value, gauge->series.lowest), gauge->series.highest);
}

static void restart(slangsim_run *run, slrt_component *component) {
  slrt_gauge *gauge = (slrt_gauge *)component;
  slrt_series_restart(&gauge->series, run->now);
  slrt_histogram_clear(run, &gauge->histogram);
  gauge->histogram_time = run->now;
  gauge->origin = gauge->series.value;
  gauge->square_area = 0;
  gauge->count = 0;
}

static void report(slangsim_run *run, const slrt_component *component, const char *probe, slrt_metric_fn *take) {
  slrt_series_report(run, &((const slrt_gauge *)component)->series, probe, take);
}

static void read(const slangsim_run *run, const slrt_component *component, slangsim_probe *probe) {
  probe->kind = SLANGSIM_PROBE_GAUGE;
  probe->level = slrt_series_reading(&((const slrt_gauge *)component)->series, run->now);
}

static const slrt_component_class gauge_class = {"gauge", SLRT_GAUGE, sizeof(slrt_gauge), restart, NULL, restart,
                                                 report,  read};

slrt_gauge *slrt_gauge_make(slangsim_run *run, slrt_string *name, slrt_where where) {
  slrt_gauge *gauge = slrt_reported_make(run, &gauge_class, 0, name, where);
  gauge->made = run->now;
  return gauge;
}
