#include "statistics/gauge.h"

#include "scheduler/watch.h"
#include "statistics/periods.h"
#include "statistics/probes.h"
#include "statistics/series.h"
#include "values/checks.h"
#include "values/scale.h"

#include <float.h>
#include <math.h>

/* How the values have spread about the gauge's origin, each weighted by its ticks. */
typedef struct spread {
  /* The area of the squared offset. It cancels if the origin is not typical, and overflows or vanishes at extremes. */
  double square_area;
  /* West's method does neither: the mean offset, and the area of the squared distance from it, both to the scale. */
  slrt_scale scale;
  double centre, centred_area;
} spread;

struct slrt_gauge {
  slrt_component component;
  slrt_series series;
  uint64_t count;
  slangsim_ticks made;
  bool was_recorded;
  double origin; /* the value that stood first */
  spread spread; /* up to the series' last change */
  slrt_histogram histogram;
  slangsim_ticks histogram_time;
  slrt_gauge *twin;   /* see periods.h */
  double quick_limit; /* on the size of a value that takes the quick way; below zero if there is a twin */
};

/* Adds the time since the last change. Some time has passed since the series began. */
SLRT_ALWAYS_INLINE void extend_spread(spread *so_far, const slrt_gauge *gauge, slangsim_ticks now) {
  const double value = gauge->series.value, ticks = (double)(now - gauge->series.changed);
  so_far->square_area += (value - gauge->origin) * (value - gauge->origin) * ticks;
  if (SLRT_UNLIKELY(fabs(value) > so_far->scale.limit)) {
    const slrt_scale scale = slrt_scale_for(fabs(value));
    const double ratio = scale.factor / so_far->scale.factor;
    *so_far = (spread){so_far->square_area, scale, so_far->centre * ratio, so_far->centred_area * ratio * ratio};
  }
  const double distance = value * so_far->scale.factor - gauge->origin * so_far->scale.factor - so_far->centre;
  const double shift = distance * (ticks / (double)(now - gauge->series.began));
  so_far->centre += shift;
  so_far->centred_area += distance * shift * (double)(gauge->series.changed - gauge->series.began);
}

static void update_histogram(slangsim_run *run, slrt_gauge *gauge) {
  if (run->now == gauge->histogram_time) return;
  slrt_histogram_add(run, &gauge->histogram, gauge->series.value, (uint64_t)(run->now - gauge->histogram_time));
  gauge->histogram_time = run->now;
}

/* The histogram is up to date. */
SLRT_ALWAYS_INLINE void change(slangsim_run *run, slrt_gauge *gauge, double value) {
  if (run->now > gauge->series.changed) {
    extend_spread(&gauge->spread, gauge, run->now);
  } else if (run->now == gauge->series.began) {
    gauge->origin = value;
    /* A first value given at once replaces the starting zero, which then is no part of the minimum or maximum. */
    if (!gauge->was_recorded && run->now == gauge->made) gauge->series.lowest = gauge->series.highest = value;
    gauge->was_recorded = true;
  }
  slrt_series_set(&gauge->series, run->now, value);
  gauge->count++;
  slrt_touch(run, gauge);
}

__attribute__((noinline)) static void record_any(slangsim_run *run, slrt_gauge *gauge, double value, slrt_where where) {
  if (!isfinite(value))
    slrt_fail(run, where, "cannot record %s in '%s'", isnan(value) ? "NaN" : "an infinity",
              slrt_component_name(run, &gauge->component));
  update_histogram(run, gauge);
  change(run, gauge, value);
  if (gauge->twin) slrt_gauge_record(run, gauge->twin, value, where);
}

void slrt_gauge_record(slangsim_run *run, slrt_gauge *gauge, double value, slrt_where where) {
  const uint64_t ticks = (uint64_t)(run->now - gauge->histogram_time);
  if (fabs(value) <= gauge->quick_limit && slrt_histogram_add_familiar(&gauge->histogram, gauge->series.value, ticks)) {
    gauge->histogram_time = run->now;
    change(run, gauge, value);
  } else {
    record_any(run, gauge, value, where);
  }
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
  spread whole = gauge->spread;
  if (run->now > gauge->series.changed) extend_spread(&whole, gauge, run->now);
  const double ticks = (double)(run->now - gauge->series.began), offset = slrt_gauge_mean(run, gauge) - gauge->origin;
  const double plain = sqrt(whole.square_area / ticks - offset * offset),
               careful = sqrt(whole.centred_area / ticks) / whole.scale.factor;
  /* The plain result is the one that seeds are promised to give, so it stands wherever it is right to nine digits. */
  return fabs(plain - careful) < 1e-9 * careful ? plain : careful;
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
  gauge->spread = (spread){.scale = slrt_scale_for(0)};
  gauge->count = 0;
}

static void clear(slangsim_run *run, slrt_component *component) {
  slrt_gauge *gauge = (slrt_gauge *)component;
  slrt_histogram_clear(run, &gauge->histogram);
  slrt_release(run, gauge->twin);
}

static void measure(slangsim_run *run, slrt_component *component, slrt_metric_set metrics, slrt_digest *digest) {
  (void)metrics;
  slrt_gauge *gauge = (slrt_gauge *)component;
  slrt_measure_amount(&gauge->series, run->now, digest);
  update_histogram(run, gauge);
  digest->histogram = &gauge->histogram;
}

static void close_period(slangsim_run *run, slrt_component *component, slrt_book *book) {
  slrt_gauge *twin = ((slrt_gauge *)component)->twin;
  slrt_book_twin(run, book, &twin->component);
  /* As for a new gauge: a value that is replaced as the next period starts is no part of it. */
  twin->made = run->now;
  twin->was_recorded = false;
}

static void read(const slangsim_run *run, const slrt_component *component, slangsim_probe *probe) {
  probe->kind = SLANGSIM_PROBE_GAUGE;
  probe->level = slrt_series_reading(&((const slrt_gauge *)component)->series, run->now);
}

static const slrt_component_class gauge_class = {"gauge", SLRT_GAUGE, sizeof(slrt_gauge), clear, NULL,
                                                 restart, measure,    close_period,       read};

static slrt_gauge *make(slangsim_run *run, slrt_string *name, slrt_gauge *twin, slrt_where where) {
  slrt_gauge *gauge = slrt_reported_make(run, &gauge_class, 0, name, where);
  gauge->made = run->now;
  gauge->twin = twin;
  gauge->quick_limit = twin ? -1 : DBL_MAX;
  return gauge;
}

slrt_gauge *slrt_gauge_make(slangsim_run *run, slrt_string *name, slrt_where where) {
  return make(run, name, run->results.period_length ? make(run, NULL, NULL, 0) : NULL, where);
}
