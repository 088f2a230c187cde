#include "statistics/results.h"

#include "abi/library.h"
#include "modelling/signal.h"
#include "scheduler/watch.h"
#include "statistics/tally.h"

#include <string.h>

/* It follows a variable, which may come to hold another thing, or else it has a named thing. */
typedef struct slrt_probe {
  const char *name;
  const slrt_global *variable;
  slrt_thing *thing;
} slrt_probe;

static bool keeps_statistics(slrt_kind kind) {
  return kind == SLRT_TALLY || kind == SLRT_GAUGE || kind == SLRT_LEVEL || kind == SLRT_RESOURCE ||
         kind == SLRT_CHANNEL;
}

static slrt_value value_of(const slangsim_run *run, const slrt_global *variable) {
  return slrt_load(run->globals + variable->offset, variable->type->kind);
}

/* Null for a scalar or a signal. */
static const slrt_thing *thing_of(const slangsim_run *run, const slrt_probe *probe) {
  if (!probe->variable) return probe->thing;
  return keeps_statistics(probe->variable->type->kind) ? (const slrt_thing *)value_of(run, probe->variable) : NULL;
}

static void add_probe(slangsim_run *run, slrt_probe probe) {
  slrt_results *results = &run->results;
  results->probes = slrt_grow_list(run, results->probes, results->probe_count, &results->probe_capacity, sizeof probe);
  results->probes[results->probe_count++] = probe;
}

/* False if the name was taken. */
static bool claim_name(slangsim_run *run, slrt_string *name) {
  slrt_results *results = &run->results;
  if (!results->names) results->names = slrt_map_make(run, SLRT_STRING, SLRT_BOOL);
  if (slrt_map_has(results->names, (slrt_value)name)) return false;
  slrt_map_set(run, results->names, (slrt_value)name, true);
  return true;
}

SLRT_FAILS static void fail_name_taken(slangsim_run *run, const char *name, slrt_where where) {
  slrt_fail(run, where, "the name '%s' is already used in the statistics; give each thing a name of its own", name);
}

void slrt_add_named_probe(slangsim_run *run, slrt_thing *thing, slrt_where where) {
  if (!claim_name(run, thing->name)) fail_name_taken(run, thing->name->bytes, where);
  slrt_retain(thing);
  add_probe(run, (slrt_probe){.name = thing->name->bytes, .thing = thing});
}

void slrt_add_variable_probes(slangsim_run *run) {
  slrt_results *results = &run->results;
  slrt_probe *named = results->probes;
  const size_t named_count = results->probe_count, named_capacity = results->probe_capacity;
  results->probes = NULL;
  results->probe_count = results->probe_capacity = 0;
  for (size_t i = 0; i < run->model->variable_count; i++) {
    const slrt_global *variable = &run->model->variables[i];
    const slrt_type *type = variable->type->kind == SLRT_SIGNAL ? variable->type->element : variable->type;
    const slrt_probe probe = {.name = variable->name, .variable = variable};
    const slrt_thing *thing = thing_of(run, &probe);
    if (thing ? thing->name != NULL : slrt_is_counted(type->kind)) continue;
    add_probe(run, probe);
  }
  for (size_t i = 0; i < named_count; i++) add_probe(run, named[i]);
  slrt_reallocate(run, named, named_capacity * sizeof *named, 0);
}

size_t slangsim_probe_count(const slangsim_run *run) { return run->initialised ? run->results.probe_count : 0; }

static void read_scalar(const slangsim_run *run, const slrt_global *variable, slangsim_probe *reading) {
  slrt_value value = value_of(run, variable);
  slrt_kind kind = variable->type->kind;
  reading->is_signal = kind == SLRT_SIGNAL;
  if (reading->is_signal) {
    value = slrt_signal_read((const slrt_signal *)value);
    kind = variable->type->element->kind;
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
  const slrt_thing *thing = thing_of(run, probe);
  slangsim_probe reading = {.name = probe->name};
  if (thing)
    thing->class_->read(run, thing, &reading);
  else
    read_scalar(run, probe->variable, &reading);
  return reading;
}

void slangsim_probe_buckets(const slangsim_run *run, size_t index, slangsim_bucket_fn *visit, void *user) {
  const slrt_thing *thing = thing_of(run, &run->results.probes[index]);
  if (thing && thing->header.kind == SLRT_TALLY) slrt_tally_buckets((const slrt_tally *)thing, visit, user);
}

void slangsim_reset_statistics(slangsim_run *run) {
  run->results.resets++;
  for (slrt_thing *thing = run->results.things; thing; thing = thing->older) {
    thing->class_->restart(run, thing);
    slrt_touch(run, thing);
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
    const slrt_thing *thing = thing_of(run, probe);
    if (!thing || (probe->variable && thing->name)) continue;
    if (probe->variable && run->results.names &&
        !claim_name(run, slrt_string_make(run, probe->name, strlen(probe->name))))
      fail_name_taken(run, probe->name, thing->site);
    thing->class_->report(run, thing, probe->name, add_metric);
  }
}

size_t slangsim_metric_count(const slangsim_run *run) {
  return run->status == SLANGSIM_FAILED ? 0 : run->results.metric_count;
}

const slangsim_metric *slangsim_metric_at(const slangsim_run *run, size_t index) {
  return index < slangsim_metric_count(run) ? &run->results.metrics[index] : NULL;
}
