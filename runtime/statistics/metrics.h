/* Metrics. A component sums itself up in a digest, and each metric is worked out from that. So a metric has one
 * formula, for the whole run and for the pooled digests of a period alike. */
#pragma once

#include "scheduler/component.h"
#include "statistics/histogram.h"

SLRT_BEGIN

typedef enum slrt_metric_id {
#define METRIC(id, name, usual, further, timed, is_total) SLRT_METRIC_##id,
#include "statistics/metrics.def"
  SLRT_METRICS
} slrt_metric_id;

static inline bool slrt_has_metric(slrt_metric_set metrics, slrt_metric_id id) { return metrics >> id & 1; }

/* What adds up over time. */
typedef enum slrt_total {
  SLRT_WEIGHT, /* of the values: their number, or their ticks */
  SLRT_TICKS,
  SLRT_LENGTH_AREA, /* of a queue or a channel. This and the next three are in ticks. */
  SLRT_OFFERED_AREA,
  SLRT_USED_AREA,
  SLRT_OVERTIME_AREA,
  SLRT_TICKS_WAITED,
  SLRT_ABANDONED,
  SLRT_TOTALS
} slrt_total;

struct slrt_digest {
  slangsim_ticks began;
  double totals[SLRT_TOTALS];
  /* Of the values: a tally's observations, a gauge's or level's amounts, or the waits for a resource. */
  double mean, stddev, lowest, highest;
  const slrt_histogram *histogram; /* null if none is kept */
  double longest;                  /* a queue's or a channel's greatest length */
  /* Summed over some looks at a queue: who was in it, who of those was not about to leave, and their waits so far. */
  double looks, waiting, aged, ticks_aged;
};

const char *slrt_metric_name(slrt_metric_id id);
bool slrt_metric_is_total(slrt_metric_id id);
/* Both are empty for a kind that keeps no statistics. */
slrt_metric_set slrt_usual_metrics(slrt_kind kind);
slrt_metric_set slrt_further_metrics(slrt_kind kind);

/* Whether the model or the host may come to ask for any of these further metrics. It never changes once a run starts.
 */
static inline bool slrt_may_ask_for(const slangsim_run *run, slrt_metric_set metrics) {
  return (run->model->further_metrics | run->results.further_metrics) & metrics;
}

/* It is good for these `metrics`, until the component changes. */
slrt_digest slrt_digest_of(slangsim_run *run, slrt_component *component, slrt_metric_set metrics);
/* NaN if it is missing. */
double slrt_metric_of(const slangsim_run *run, const slrt_digest *digest, slrt_metric_id id);

/* The built-in. The second is for a metric that does not change as time passes, which a condition may read. */
double slrt_metric(slangsim_run *run, slrt_value component, int32_t id);
double slrt_steady_metric(slangsim_run *run, slrt_value component, int32_t id);

SLRT_END
