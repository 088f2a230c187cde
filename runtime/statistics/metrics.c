#include "statistics/metrics.h"

#include "scheduler/watch.h"

#include <math.h>

_Static_assert(SLRT_METRICS <= sizeof(slrt_metric_set) * 8, "a set has a bit for each metric");

enum {
  NONE = 0,
  TALLY = 1 << SLRT_TALLY,
  GAUGE = 1 << SLRT_GAUGE,
  LEVEL = 1 << SLRT_LEVEL,
  RESOURCE = 1 << SLRT_RESOURCE,
  CHANNEL = 1 << SLRT_CHANNEL
};

static const struct {
  const char *name;
  bool is_total;
} rows[] = {
#define METRIC(id, name, usual, further, timed, is_total) {name, is_total},
#include "statistics/metrics.def"
};

const char *slrt_metric_name(slrt_metric_id id) { return rows[id].name; }
bool slrt_metric_is_total(slrt_metric_id id) { return rows[id].is_total; }

slrt_metric_set slrt_usual_metrics(slrt_kind kind) {
  slrt_metric_set metrics = 0;
#define METRIC(id, name, usual, further, timed, is_total) metrics |= ((usual) >> kind & 1U) << SLRT_METRIC_##id;
#include "statistics/metrics.def"
  return metrics;
}

slrt_metric_set slrt_further_metrics(slrt_kind kind) {
  slrt_metric_set metrics = 0;
#define METRIC(id, name, usual, further, timed, is_total) metrics |= ((further) >> kind & 1U) << SLRT_METRIC_##id;
#include "statistics/metrics.def"
  return metrics;
}

slrt_digest slrt_digest_of(slangsim_run *run, slrt_component *component, slrt_metric_set metrics) {
  slrt_digest digest = {0};
  component->class_->measure(run, component, metrics, &digest);
  return digest;
}

static double ratio(double part, double whole) { return whole > 0 ? part / whole : NAN; }

static double quantile(const slrt_digest *digest, double p) {
  if (!(digest->totals[SLRT_WEIGHT] > 0)) return NAN;
  const double value = slrt_histogram_quantile(digest->histogram, (uint64_t)digest->totals[SLRT_WEIGHT], p);
  return fmin(fmax(value, digest->lowest), digest->highest);
}

/* The three areas are rounded apart, so the ratio could stray a little past either end. */
static double utilization(const double *totals) {
  const double offered = totals[SLRT_OFFERED_AREA], used = totals[SLRT_USED_AREA] - totals[SLRT_OVERTIME_AREA];
  return offered > 0 ? fmin(fmax(used / offered, 0), 1) : NAN;
}

double slrt_metric_of(const slangsim_run *run, const slrt_digest *digest, slrt_metric_id id) {
  const double *totals = digest->totals;
  switch (id) {
  case SLRT_METRIC_COUNT:
  case SLRT_METRIC_GRANTED: return totals[SLRT_WEIGHT];
  case SLRT_METRIC_MEAN: return digest->mean;
  case SLRT_METRIC_STDDEV: return digest->stddev;
  case SLRT_METRIC_MIN: return digest->lowest;
  case SLRT_METRIC_MAX: return digest->highest;
  case SLRT_METRIC_P50: return quantile(digest, 0.5);
  case SLRT_METRIC_P95:
  case SLRT_METRIC_WAIT_P95: return quantile(digest, 0.95);
  case SLRT_METRIC_P99: return quantile(digest, 0.99);
  case SLRT_METRIC_UTILIZATION: return utilization(totals);
  case SLRT_METRIC_QUEUE_MEAN:
  case SLRT_METRIC_LENGTH_MEAN: return ratio(totals[SLRT_LENGTH_AREA], totals[SLRT_TICKS]);
  case SLRT_METRIC_QUEUE_MAX:
  case SLRT_METRIC_LENGTH_MAX: return digest->longest;
  case SLRT_METRIC_WAIT_MEAN: return ratio(totals[SLRT_TICKS_WAITED], totals[SLRT_WEIGHT]) / run->tick_scale;
  case SLRT_METRIC_ABANDONED: return totals[SLRT_ABANDONED];
  case SLRT_METRIC_STILL_WAITING: return ratio(digest->waiting, digest->looks);
  case SLRT_METRIC_OVERTIME: return totals[SLRT_OVERTIME_AREA] / run->tick_scale;
  case SLRT_METRIC_WAITING_AGE: return ratio(digest->ticks_aged, digest->aged) / run->tick_scale;
  case SLRT_METRICS: break;
  }
  return NAN;
}

double slrt_metric(slangsim_run *run, slrt_value component, int32_t id) {
  const slrt_digest digest = slrt_digest_of(run, slrt_to_pointer(component), 1U << id);
  return slrt_metric_of(run, &digest, (slrt_metric_id)id);
}

double slrt_steady_metric(slangsim_run *run, slrt_value component, int32_t id) {
  slrt_watch(run, slrt_to_pointer(component), SLRT_EVERYTHING);
  return slrt_metric(run, component, id);
}
