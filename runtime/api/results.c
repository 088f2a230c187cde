#include "api/results.h"

#include "modelling/signal.h"
#include "scheduler/watch.h"
#include "statistics/probes.h"
#include "statistics/tally.h"

#include <string.h>

size_t slangsim_probe_count(const slangsim_run *run) { return run->initialised ? run->results.probe_count : 0; }

void slrt_read_scalar(const void *slot, const slrt_type *type, slangsim_probe *reading) {
  slrt_kind kind = type->kind;
  slrt_value value = slrt_load(slot, kind);
  reading->is_signal = kind == SLRT_SIGNAL;
  if (reading->is_signal) {
    value = slrt_signal_read(slrt_to_pointer(value));
    kind = type->element->kind;
  }
  if (kind == SLRT_FLOAT) {
    reading->kind = SLANGSIM_PROBE_FLOAT;
    reading->level.value = slrt_to_float(value);
    return;
  }
  reading->kind = kind == SLRT_BOOL   ? SLANGSIM_PROBE_BOOL
                  : kind == SLRT_LONG ? SLANGSIM_PROBE_LONG
                                      : SLANGSIM_PROBE_INT;
  reading->integer = (int64_t)value;
}

slangsim_probe slangsim_probe_at(const slangsim_run *run, size_t index) {
  const slrt_probe *probe = &run->results.probes[index];
  const slrt_component *component = slrt_component_of(run, probe);
  slangsim_probe reading = {.name = probe->name};
  if (component)
    component->class_->read(run, component, &reading);
  else
    slrt_read_scalar(run->globals + probe->variable->offset, probe->variable->type, &reading);
  return reading;
}

void slangsim_probe_buckets(const slangsim_run *run, size_t index, slangsim_bucket_fn *visit, void *user) {
  const slrt_component *component = slrt_component_of(run, &run->results.probes[index]);
  if (component && component->header.kind == SLRT_TALLY) slrt_tally_buckets((const slrt_tally *)component, visit, user);
}

void slangsim_reset_statistics(slangsim_run *run) {
  run->results.resets++;
  for (slrt_component *component = run->results.components; component; component = component->older) {
    component->class_->restart(run, component);
    slrt_touch(run, component);
  }
}

static void add_metric(slangsim_run *run, const char *probe, const char *what, double value) {
  slrt_results *results = &run->results;
  char *name = slrt_allocate(run, strlen(probe) + strlen(what) + 2);
  stpcpy(stpcpy(stpcpy(name, probe), "."), what);
  results->metrics =
      slrt_grow_list(run, results->metrics, results->metric_count, &results->metric_capacity, sizeof *results->metrics);
  results->metrics[results->metric_count++] = (slangsim_metric){name, value};
}

void slrt_take_metrics(slangsim_run *run) {
  for (size_t i = 0; i < run->results.probe_count; i++) {
    const slrt_probe *probe = &run->results.probes[i];
    const slrt_component *component = slrt_component_of(run, probe);
    if (!component || (probe->variable && component->name)) continue;
    if (probe->variable && !probe->variable->is_fixed) slrt_claim_variable_name(run, probe);
    component->class_->report(run, component, probe->name, add_metric);
  }
}

size_t slangsim_metric_count(const slangsim_run *run) {
  return run->status == SLANGSIM_FAILED ? 0 : run->results.metric_count;
}

const slangsim_metric *slangsim_metric_at(const slangsim_run *run, size_t index) {
  return index < slangsim_metric_count(run) ? &run->results.metrics[index] : NULL;
}
