/* A quantity that stands for a while, and its time-weighted statistics. */
#pragma once

#include "scheduler/component.h"
#include "values/scale.h"

SLRT_BEGIN

typedef struct slrt_series {
  double value;
  double area; /* in ticks, from `began` to `changed` */
  slangsim_ticks changed, began;
  double lowest, highest; /* of all values since `began`, however briefly they stood */
  double earlier_area;    /* before `began` */
  double shrunk_area;     /* `area` times SLRT_SHRINKING, in case that overflows, as a count's cannot */
} slrt_series;

/* For a length or a number in use, whose lowest value is not reported. */
static inline void slrt_series_count(slrt_series *series, slangsim_ticks now, double value) {
  series->area += series->value * (double)(now - series->changed);
  series->changed = now;
  series->value = value;
  series->highest = series->highest > value ? series->highest : value;
}

static inline void slrt_series_set(slrt_series *series, slangsim_ticks now, double value) {
  series->shrunk_area += series->value * (SLRT_SHRINKING * (double)(now - series->changed));
  slrt_series_count(series, now, value);
  series->lowest = series->lowest < value ? series->lowest : value;
}

static inline double slrt_series_area(const slrt_series *series, slangsim_ticks now) {
  return series->area + series->value * (double)(now - series->changed);
}

/* NaN if no time has passed. */
static inline double slrt_series_mean(const slrt_series *series, slangsim_ticks now) {
  if (now <= series->began) return __builtin_nan("");
  const double area = slrt_series_area(series, now), ticks = (double)(now - series->began);
  if (SLRT_LIKELY(__builtin_isfinite(area))) return area / ticks;
  const double shrunk = series->shrunk_area + series->value * (SLRT_SHRINKING * (double)(now - series->changed));
  return __builtin_fmin(__builtin_fmax(shrunk / ticks / SLRT_SHRINKING, series->lowest), series->highest);
}

static inline void slrt_series_restart(slrt_series *series, slangsim_ticks now) {
  series->earlier_area += slrt_series_area(series, now);
  series->area = series->shrunk_area = 0;
  series->began = series->changed = now;
  series->lowest = series->highest = series->value;
}

static inline slangsim_reading slrt_series_reading(const slrt_series *series, slangsim_ticks now) {
  const slangsim_reading reading = {series->value, series->earlier_area + slrt_series_area(series, now)};
  return reading;
}

static inline void slrt_series_report(slangsim_run *run, const slrt_series *series, const char *probe,
                                      slrt_metric_fn *take) {
  take(run, probe, "mean", slrt_series_mean(series, run->now));
  take(run, probe, "min", series->lowest);
  take(run, probe, "max", series->highest);
}

SLRT_END
