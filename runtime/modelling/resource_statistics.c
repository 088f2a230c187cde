#include "modelling/resource_statistics.h"

#include "core/clock.h"
#include "modelling/jobs.h"
#include "modelling/requests.h"
#include "statistics/periods.h"

#include <math.h>

/* Only waits above zero are added. The rest of those granted are its zeros. */
typedef struct distribution {
  slrt_histogram histogram;
  uint64_t granted_before, count;
  double shortest, longest;
} distribution;

/* Since the statistics began, and if the run has periods, since the period did. */
typedef struct slrt_waits {
  distribution whole, period;
} slrt_waits;

static void restart_distribution(slangsim_run *run, distribution *waits, const slrt_resource *resource) {
  slrt_histogram_clear(run, &waits->histogram);
  *waits = (distribution){.granted_before = resource->granted, .shortest = INFINITY};
}

static void restart_waits(slangsim_run *run, slrt_resource *resource) {
  restart_distribution(run, &resource->waits->whole, resource);
  restart_distribution(run, &resource->waits->period, resource);
}

void slrt_resource_keep_waits(slangsim_run *run, slrt_resource *resource) {
  if (!slrt_may_ask_for(run, 1U << SLRT_METRIC_WAIT_P95)) return;
  resource->waits = slrt_allocate_zeroed(run, sizeof(slrt_waits));
  restart_waits(run, resource);
}

void slrt_resource_free_waits(slangsim_run *run, slrt_resource *resource) {
  if (!resource->waits) return;
  restart_waits(run, resource);
  slrt_free(run, resource->waits, sizeof(slrt_waits));
}

static void add_wait(slangsim_run *run, distribution *waits, slangsim_ticks ticks, int count) {
  if (!ticks) return;
  const double time = slrt_to_time(run, ticks);
  slrt_histogram_add(run, &waits->histogram, time, (uint64_t)count);
  waits->count += (uint64_t)count;
  waits->shortest = fmin(waits->shortest, time);
  waits->longest = fmax(waits->longest, time);
}

void slrt_add_to_waits(slangsim_run *run, slrt_resource *resource, slangsim_ticks ticks, int count) {
  add_wait(run, &resource->waits->whole, ticks, count);
  if (run->results.period_length) add_wait(run, &resource->waits->period, ticks, count);
}

void slrt_lengthen_wait(slangsim_run *run, slrt_resource *resource, slangsim_ticks granted, slangsim_ticks before,
                        slangsim_ticks after) {
  resource->ticks_waited += (double)(after - before);
  const bool is_booked = slrt_is_in_closed_period(run, granted);
  if (is_booked) slrt_amend_wait(run, &resource->component, granted, before, after);
  if (!resource->waits) return;
  add_wait(run, &resource->waits->whole, before, -1);
  add_wait(run, &resource->waits->whole, after, 1);
  if (is_booked || !run->results.period_length) return;
  add_wait(run, &resource->waits->period, before, -1);
  add_wait(run, &resource->waits->period, after, 1);
}

static void measure_waits(distribution *waits, const slrt_resource *resource, slrt_digest *digest) {
  waits->histogram.zeros = resource->granted - waits->granted_before - waits->count;
  digest->histogram = &waits->histogram;
  digest->lowest = waits->histogram.zeros ? 0 : waits->shortest;
  digest->highest = waits->longest;
}

void slrt_resource_restart(slangsim_run *run, slrt_component *component) {
  slrt_resource *resource = (slrt_resource *)component;
  slrt_series_restart(&resource->use_series, run->now);
  slrt_series_restart(&resource->queue_series, run->now);
  slrt_series_restart(&resource->capacity_series, run->now);
  slrt_series_restart(&resource->overtime_series, run->now);
  resource->granted = resource->abandoned = 0;
  resource->ticks_waited = 0;
  if (resource->waits) restart_waits(run, resource);
}

static void measure_ages(const slangsim_run *run, const slrt_resource *resource, slrt_digest *digest) {
  for (const slrt_node *node = resource->requests.first; node; node = node->next) {
    const slrt_waiter *request = (const slrt_waiter *)node;
    if (request->request.manner & SLRT_OUTAGE) continue;
    digest->aged++;
    digest->ticks_aged += (double)(run->now - request->request.waited);
    if (request->request.manner & SLRT_RESUMES)
      digest->ticks_aged += (double)slrt_innermost_block(request->process)->job->waited;
  }
}

void slrt_resource_measure(slangsim_run *run, slrt_component *component, slrt_metric_set metrics, slrt_digest *digest) {
  const slrt_resource *resource = (const slrt_resource *)component;
  slrt_measure_length(&resource->queue_series, run->now, digest);
  digest->totals[SLRT_WEIGHT] = (double)resource->granted;
  digest->totals[SLRT_OFFERED_AREA] = slrt_series_area(&resource->capacity_series, run->now);
  digest->totals[SLRT_USED_AREA] = slrt_series_area(&resource->use_series, run->now);
  digest->totals[SLRT_OVERTIME_AREA] = slrt_series_area(&resource->overtime_series, run->now);
  digest->totals[SLRT_TICKS_WAITED] = resource->ticks_waited;
  digest->totals[SLRT_ABANDONED] = (double)resource->abandoned;
  digest->looks = 1;
  digest->waiting = slrt_waiting(resource);
  if (slrt_has_metric(metrics, SLRT_METRIC_WAITING_AGE)) measure_ages(run, resource, digest);
  if (resource->waits) measure_waits(&resource->waits->whole, resource, digest);
}

void slrt_resource_close_period(slangsim_run *run, slrt_component *component, slrt_book *book) {
  slrt_resource *resource = (slrt_resource *)component;
  slrt_digest digest = slrt_digest_of(run, component, run->results.further_metrics);
  digest.longest = slrt_take_recent_highest(&resource->queue_series);
  if (resource->waits) measure_waits(&resource->waits->period, resource, &digest);
  slrt_book_change(run, book, digest);
  if (resource->waits) restart_distribution(run, &resource->waits->period, resource);
}

void slrt_resource_read(const slangsim_run *run, const slrt_component *component, slangsim_probe *probe) {
  const slrt_resource *resource = (const slrt_resource *)component;
  probe->kind = SLANGSIM_PROBE_RESOURCE;
  probe->level = slrt_series_reading(&resource->use_series, run->now);
  probe->queue = slrt_series_reading(&resource->queue_series, run->now);
  probe->capacity = resource->capacity;
  probe->relieved = resource->relieved;
}
