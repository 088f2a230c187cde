#include "statistics/tally.h"

#include "scheduler/watch.h"
#include "statistics/histogram.h"
#include "statistics/probes.h"
#include "values/checks.h"
#include "values/scale.h"

#include <math.h>

enum { RECORDS_PER_REVIEW = 4096 };

struct slrt_tally {
  slrt_component component;
  uint64_t next_review, until_review; /* the count is their difference */
  double lowest, highest;
  /* The four after it are of the observations times its factor. Its limit is below zero until there is one. */
  slrt_scale scale;
  double sum;
  /* Sums about a typical value, which keep the variance exact where plain sums of squares would cancel. */
  double origin, offset_sum, offset_square_sum;
  slrt_histogram histogram;
};

static uint64_t count_of(const slrt_tally *tally) { return tally->next_review - tally->until_review; }

/* The sum of the squared distances from the mean. */
static double squares_about_mean(const slrt_tally *tally) {
  const double squares = tally->offset_square_sum - tally->offset_sum * (tally->offset_sum / (double)count_of(tally));
  return squares < 0 ? 0 : squares;
}

/* The origin is the first observation. If that proves to be 64 deviations from the mean, the mean takes its place. */
__attribute__((noinline, cold)) static void review_origin(slangsim_run *run, slrt_tally *tally) {
  tally->next_review += tally->until_review = RECORDS_PER_REVIEW;
  const double squares = squares_about_mean(tally), count = (double)count_of(tally);
  if (tally->offset_square_sum > 64 * 64 * squares) {
    const double mean = tally->origin + tally->offset_sum / count;
    tally->offset_sum -= count * (mean - tally->origin);
    tally->offset_square_sum = squares + tally->offset_sum * (tally->offset_sum / count);
    tally->origin = mean;
  }
  slrt_touch(run, tally);
}

SLRT_ALWAYS_INLINE void add_to_moments(slangsim_run *run, slrt_tally *tally, double value) {
  tally->lowest = tally->lowest < value ? tally->lowest : value;
  tally->highest = tally->highest > value ? tally->highest : value;
  const double scaled = value * tally->scale.factor, offset = scaled - tally->origin;
  tally->sum += scaled;
  tally->offset_sum += offset;
  tally->offset_square_sum += offset * offset;
  if (SLRT_UNLIKELY(--tally->until_review == 0))
    review_origin(run, tally);
  else
    slrt_touch(run, tally);
}

/* Readies the tally for a value beyond the limit of its scale. */
static void rescale(slangsim_run *run, slrt_tally *tally, double value, slrt_where where) {
  if (!isfinite(value))
    slrt_fail(run, where, "cannot record %s in '%s'", isnan(value) ? "NaN" : "an infinity",
              slrt_component_name(run, &tally->component));
  const slrt_scale scale = slrt_scale_for(fabs(value));
  if (count_of(tally)) {
    const double ratio = scale.factor / tally->scale.factor;
    tally->sum *= ratio;
    tally->origin *= ratio;
    tally->offset_sum *= ratio;
    tally->offset_square_sum = tally->offset_square_sum * ratio * ratio;
  } else {
    tally->lowest = tally->highest = value;
    tally->origin = value * scale.factor;
  }
  tally->scale = scale;
}

__attribute__((noinline)) static void record_any(slangsim_run *run, slrt_tally *tally, double value, slrt_where where) {
  if (SLRT_UNLIKELY(!(fabs(value) <= tally->scale.limit))) rescale(run, tally, value, where);
  slrt_histogram_add(run, &tally->histogram, value, 1);
  add_to_moments(run, tally, value);
}

void slrt_tally_record(slangsim_run *run, slrt_tally *tally, double value, slrt_where where) {
  /* A value near earlier ones is finite, suits the scale, and is not the first. */
  if (slrt_histogram_add_familiar(&tally->histogram, value, 1))
    add_to_moments(run, tally, value);
  else
    record_any(run, tally, value, where);
}

int32_t slrt_tally_count(slangsim_run *run, const slrt_tally *tally, slrt_where where) {
  if (count_of(tally) > INT32_MAX) slrt_fail_cast(run, count_of(tally), SLRT_LONG, "int", where);
  return (int32_t)count_of(tally);
}

double slrt_tally_sum(const slrt_tally *tally) { return tally->sum / tally->scale.factor; }
double slrt_tally_min(const slrt_tally *tally) { return count_of(tally) ? tally->lowest : NAN; }
double slrt_tally_max(const slrt_tally *tally) { return count_of(tally) ? tally->highest : NAN; }

static double within_extremes(const slrt_tally *tally, double value) {
  return count_of(tally) ? fmin(fmax(value, tally->lowest), tally->highest) : NAN;
}

double slrt_tally_mean(const slrt_tally *tally) {
  return within_extremes(tally, tally->sum / (double)count_of(tally) / tally->scale.factor);
}

double slrt_tally_stddev(const slrt_tally *tally) {
  if (count_of(tally) < 2) return NAN;
  return sqrt(squares_about_mean(tally) / ((double)count_of(tally) - 1)) / tally->scale.factor;
}

static double quantile(const slrt_tally *tally, double p) {
  if (p == 0 || p == 1) return p == 0 ? slrt_tally_min(tally) : slrt_tally_max(tally);
  return within_extremes(tally, slrt_histogram_quantile(&tally->histogram, count_of(tally), p));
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
  *tally = (slrt_tally){.component = *component,
                        .next_review = RECORDS_PER_REVIEW,
                        .until_review = RECORDS_PER_REVIEW,
                        .scale = {.factor = 1, .limit = -1}};
}

static void report(slangsim_run *run, const slrt_component *component, const char *probe, slrt_metric_fn *take) {
  const slrt_tally *tally = (const slrt_tally *)component;
  take(run, probe, "count", (double)count_of(tally));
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
