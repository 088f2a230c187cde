#include "api/results.h"

#include "modelling/requests.h"
#include "modelling/signal.h"
#include "scheduler/watch.h"
#include "statistics/periods.h"
#include "statistics/probes.h"
#include "statistics/tally.h"
#include "statistics/things.h"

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

static slangsim_probe read_component(const slangsim_run *run, const slrt_component *component, const char *name) {
  slangsim_probe reading = {.name = name, .thing = component};
  component->class_->read(run, component, &reading);
  return reading;
}

slangsim_probe slangsim_probe_at(const slangsim_run *run, size_t index) {
  const slrt_probe *probe = &run->results.probes[index];
  const slrt_component *component = slrt_component_of(run, probe);
  if (component) return read_component(run, component, probe->name);
  slangsim_probe reading = {.name = probe->name};
  slrt_read_scalar(run->globals + probe->variable->offset, probe->variable->type, &reading);
  return reading;
}

slangsim_probe slangsim_probe_of(const slangsim_run *run, const void *thing) {
  return read_component(run, thing, slrt_component_name(run, thing));
}

void slangsim_probe_buckets(const slangsim_run *run, size_t index, slangsim_bucket_fn *visit, void *user) {
  const slrt_component *component = slrt_component_of(run, &run->results.probes[index]);
  if (component && component->header.kind == SLRT_TALLY) slrt_tally_buckets((const slrt_tally *)component, visit, user);
}

void slangsim_reset_statistics(slangsim_run *run) {
  run->results.resets++;
  for (slrt_process *process = run->ready; process; process = process->next)
    if (process->wake_reasons & SLRT_GRANTED && process->waits && slrt_is_request(process->waits))
      process->waits->request.manner |= SLRT_UNCOUNTED;
  for (slrt_component *component = run->results.components; component; component = component->older) {
    component->class_->restart(run, component);
    slrt_touch(run, component);
  }
  /* This allocates nothing, since a period is open already. */
  if (run->results.periods) slrt_restart_periods(run);
}

typedef struct visit_of_things {
  slangsim_probe_fn *visit;
  void *user;
} visit_of_things;

static void visit_things(slangsim_run *run, void *argument) {
  const visit_of_things *request = argument;
  slrt_things things = slrt_find_things(run);
  for (size_t i = 0; i < things.count && things.items[i].group != SLANGSIM_METRIC_KEYED; i++) {
    const slangsim_probe reading = read_component(run, things.items[i].component, slrt_chars(things.items[i].name));
    request->visit(request->user, &reading);
  }
  slrt_free_things(run, &things);
}

void slangsim_visit_things(slangsim_run *run, slangsim_probe_fn *visit, void *user) {
  if (run->initialised && run->status != SLANGSIM_FAILED)
    slrt_guard(run, visit_things, &(visit_of_things){visit, user});
}

typedef struct visit_of_buckets {
  slrt_component *component;
  slangsim_bucket_fn *visit;
  void *user;
} visit_of_buckets;

static void visit_buckets(slangsim_run *run, void *argument) {
  const visit_of_buckets *request = argument;
  const slrt_histogram *histogram = slrt_digest_of(run, request->component, 0).histogram;
  if (histogram) slrt_histogram_visit(histogram, request->visit, request->user);
}

void slangsim_thing_buckets(slangsim_run *run, const void *thing, slangsim_bucket_fn *visit, void *user) {
  if (thing) slrt_guard(run, visit_buckets, &(visit_of_buckets){(slrt_component *)thing, visit, user});
}

const slangsim_site *slangsim_unmet_requirement(const slangsim_run *run) {
  return run->status == SLANGSIM_RULED_OUT ? &run->model->sites[run->results.unmet_requirement] : NULL;
}
