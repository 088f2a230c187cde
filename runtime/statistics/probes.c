#include "statistics/probes.h"

#include "statistics/metrics.h"
#include "values/map.h"
#include "values/string.h"

#include <string.h>

static void add_probe(slangsim_run *run, slrt_probe probe) {
  slrt_results *results = &run->results;
  results->probes = slrt_grow_list(run, results->probes, results->probe_count, &results->probe_capacity, sizeof probe);
  results->probes[results->probe_count++] = probe;
}

/* False if the name was taken. */
static bool claim_name(slangsim_run *run, slrt_string *name) {
  slrt_results *results = &run->results;
  if (slrt_map_has(results->names, slrt_from_pointer(name))) return false;
  slrt_map_set(run, results->names, slrt_from_pointer(name), true);
  return true;
}

SLRT_FAILS static void fail_name_taken(slangsim_run *run, const char *name, slrt_where where) {
  slrt_fail(run, where, "the name '%s' is already used in the statistics; give each thing a name of its own", name);
}

static slrt_value value_of(const slangsim_run *run, const slrt_global *variable) {
  return slrt_load(run->globals + variable->offset, variable->type->kind);
}

slrt_component *slrt_component_of(const slangsim_run *run, const slrt_probe *probe) {
  if (!probe->variable) return probe->component;
  return slrt_usual_metrics(probe->variable->type->kind) ? slrt_to_pointer(value_of(run, probe->variable)) : NULL;
}

void slrt_claim_variable_name(slangsim_run *run, const slrt_probe *probe) {
  const slrt_component *component = slrt_component_of(run, probe);
  if (!run->results.names || !component || component->name) return;
  slrt_string *name = slrt_string_make(run, probe->name, strlen(probe->name));
  if (!claim_name(run, name)) fail_name_taken(run, probe->name, component->site);
  slrt_release(run, name);
}

static void claim_fixed_variable_names(slangsim_run *run) {
  for (size_t i = 0; i < run->results.probe_count; i++) {
    const slrt_probe *probe = &run->results.probes[i];
    if (probe->variable && probe->variable->is_fixed) slrt_claim_variable_name(run, probe);
  }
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
    const slrt_component *component = slrt_component_of(run, &probe);
    if (component ? component->name != NULL : slrt_is_counted(type->kind)) continue;
    add_probe(run, probe);
  }
  for (size_t i = 0; i < named_count; i++) add_probe(run, named[i]);
  slrt_reallocate(run, named, named_capacity * sizeof *named, 0);
  claim_fixed_variable_names(run);
}

void *slrt_reported_make(slangsim_run *run, const slrt_component_class *class_, uint32_t detail, slrt_string *name,
                         slrt_where where) {
  slrt_component *component = slrt_component_make(run, class_, detail, where);
  if (!name) return component;
  /* Names can clash only once there is a given one. */
  if (!run->results.names) {
    run->results.names = slrt_map_make(run, SLRT_STRING, SLRT_BOOL);
    claim_fixed_variable_names(run);
  }
  if (!claim_name(run, name)) fail_name_taken(run, name->bytes, where);
  slrt_retain(name);
  component->name = name;
  slrt_retain(component);
  add_probe(run, (slrt_probe){.name = name->bytes, .component = component});
  return component;
}
