/* A quantity that stands for a while, and its time-weighted statistics. */
#pragma once

#include "statistics/metrics.h"
#include "values/scale.h"

SLRT_BEGIN

typedef struct slrt_series {
  double value;
  double area; /* in ticks, from `began` to `changed` */
  slangsim_ticks changed, began;
  double lowest, highest; /* of all values since `began`, however briefly they stood */
  double earlier_area;    /* before `began` */
  double shrunk_area;     /* `area` times SLRT_SHRINKING, in case that overflows, as a count's cannot */
  double earlier_highest; /* of a count, in periods that are closed; then `highest` is only of the open one */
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
  series->area = series->shrunk_area = series->earlier_highest = 0;
  series->began = series->changed = now;
  series->lowest = series->highest = series->value;
}

static inline slangsim_reading slrt_series_reading(const slrt_series *series, slangsim_ticks now) {
  const slangsim_reading reading = {series->value, series->earlier_area + slrt_series_area(series, now)};
  return reading;
}

/* Of a gauge's or level's amount. */
static inline void slrt_measure_amount(const slrt_series *series, slangsim_ticks now, slrt_digest *digest) {
  digest->began = series->began;
  digest->totals[SLRT_WEIGHT] = (double)(now - series->began);
  digest->mean = slrt_series_mean(series, now);
  digest->lowest = series->lowest;
  digest->highest = series->highest;
}

/* Of a queue's or channel's length. */
static inline void slrt_measure_length(const slrt_series *series, slangsim_ticks now, slrt_digest *digest) {
  digest->began = series->began;
  digest->totals[SLRT_TICKS] = (double)(now - series->began);
  digest->totals[SLRT_LENGTH_AREA] = slrt_series_area(series, now);
  digest->longest = __builtin_fmax(series->highest, series->earlier_highest);
}

/* A count's highest value since the last call. */
static inline double slrt_take_recent_highest(slrt_series *series) {
  const double highest = series->highest;
  series->earlier_highest = __builtin_fmax(highest, series->earlier_highest);
  series->highest = series->value;
  return highest;
}

SLRT_END
