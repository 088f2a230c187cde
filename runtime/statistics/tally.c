#include "statistics/tally.h"

#include "scheduler/watch.h"
#include "statistics/histogram.h"
#include "statistics/probes.h"
#include "values/checks.h"

#include <math.h>

struct slrt_tally {
  slrt_component component;
  uint64_t count;
  double sum, lowest, highest;
  /* Sums about the first observation, which keep the variance exact where plain sums of squares would cancel. */
  double first, offset_sum, offset_square_sum;
  slrt_histogram histogram;
};

SLRT_ALWAYS_INLINE void add_to_moments(slangsim_run *run, slrt_tally *tally, double value) {
  const double offset = value - tally->first;
  tally->count++;
  tally->sum += value;
  tally->offset_sum += offset;
  tally->offset_square_sum += offset * offset;
  tally->lowest = tally->lowest < value ? tally->lowest : value;
  tally->highest = tally->highest > value ? tally->highest : value;
  slrt_touch(run, tally);
}

__attribute__((noinline)) static void record_any(slangsim_run *run, slrt_tally *tally, double value, slrt_where where) {
  if (SLRT_UNLIKELY(!isfinite(value)))
    slrt_fail(run, where, "cannot record %s in '%s'", isnan(value) ? "NaN" : "an infinity",
              slrt_component_name(run, &tally->component));
  if (SLRT_UNLIKELY(tally->count == 0)) tally->first = tally->lowest = tally->highest = value;
  add_to_moments(run, tally, value);
  slrt_histogram_add(run, &tally->histogram, value, 1);
}

void slrt_tally_record(slangsim_run *run, slrt_tally *tally, double value, slrt_where where) {
  /* A value near earlier ones is finite, and is not the first. */
  if (slrt_histogram_add_familiar(&tally->histogram, value))
    add_to_moments(run, tally, value);
  else
    record_any(run, tally, value, where);
}

int32_t slrt_tally_count(slangsim_run *run, const slrt_tally *tally, slrt_where where) {
  if (tally->count > INT32_MAX) slrt_fail_cast(run, tally->count, SLRT_LONG, "int", where);
  return (int32_t)tally->count;
}

double slrt_tally_sum(const slrt_tally *tally) { return tally->sum; }
double slrt_tally_min(const slrt_tally *tally) { return tally->count ? tally->lowest : NAN; }
double slrt_tally_max(const slrt_tally *tally) { return tally->count ? tally->highest : NAN; }

static double within_extremes(const slrt_tally *tally, double value) {
  return tally->count ? fmin(fmax(value, tally->lowest), tally->highest) : NAN;
}

double slrt_tally_mean(const slrt_tally *tally) {
  const double count = (double)tally->count;
  return within_extremes(tally, isfinite(tally->sum) ? tally->sum / count : tally->first + tally->offset_sum / count);
}

double slrt_tally_stddev(const slrt_tally *tally) {
  if (tally->count < 2) return NAN;
  const double count = (double)tally->count,
               squares = tally->offset_square_sum - tally->offset_sum * (tally->offset_sum / count);
  return squares < 0 ? 0 : sqrt(squares / (count - 1));
}

static double quantile(const slrt_tally *tally, double p) {
  if (p == 0 || p == 1) return p == 0 ? slrt_tally_min(tally) : slrt_tally_max(tally);
  return within_extremes(tally, slrt_histogram_quantile(&tally->histogram, tally->count, p));
}

double slrt_tally_quantile(slangsim_run *run, const slrt_tally *tally, double p, slrt_where where) {
  slrt_check_quantile(run, p, where);
  return quantile(tally, p);
}

void slrt_tally_buckets(const slrt_tally *tally, slangsim_bucket_fn *visit, void *user) {
  slrt_histogram_visit(&tally->histogram, visit, user);
}

static void restart(slangsim_run *run, slrt_component *component) {
  slrt_tally *tally = (slrt_tally *)component;
  slrt_histogram_clear(run, &tally->histogram);
  *tally = (slrt_tally){.component = *component};
}

static void report(slangsim_run *run, const slrt_component *component, const char *probe, slrt_metric_fn *take) {
  const slrt_tally *tally = (const slrt_tally *)component;
  take(run, probe, "count", (double)tally->count);
  take(run, probe, "mean", slrt_tally_mean(tally));
  take(run, probe, "stddev", slrt_tally_stddev(tally));
  take(run, probe, "min", slrt_tally_min(tally));
  take(run, probe, "max", slrt_tally_max(tally));
  take(run, probe, "p50", quantile(tally, 0.5));
  take(run, probe, "p95", quantile(tally, 0.95));
  take(run, probe, "p99", quantile(tally, 0.99));
}

static void read(const slangsim_run *run, const slrt_component *component, slangsim_probe *probe) {
  (void)run, (void)component;
  probe->kind = SLANGSIM_PROBE_TALLY;
}

static const slrt_component_class tally_class = {"tally", SLRT_TALLY, sizeof(slrt_tally), restart, NULL, restart,
                                                 report,  read};

slrt_tally *slrt_tally_make(slangsim_run *run, slrt_string *name, slrt_where where) {
  return slrt_reported_make(run, &tally_class, 0, name, where);
}
