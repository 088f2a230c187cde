#include "statistics/probes.h"

#include "values/map.h"

void slrt_add_probe(slangsim_run *run, slrt_probe probe) {
  slrt_results *results = &run->results;
  results->probes = slrt_grow_list(run, results->probes, results->probe_count, &results->probe_capacity, sizeof probe);
  results->probes[results->probe_count++] = probe;
}

bool slrt_claim_name(slangsim_run *run, slrt_string *name) {
  slrt_results *results = &run->results;
  if (!results->names) results->names = slrt_map_make(run, SLRT_STRING, SLRT_BOOL);
  if (slrt_map_has(results->names, slrt_from_pointer(name))) return false;
  slrt_map_set(run, results->names, slrt_from_pointer(name), true);
  return true;
}

void slrt_fail_name_taken(slangsim_run *run, const char *name, slrt_where where) {
  slrt_fail(run, where, "the name '%s' is already used in the statistics; give each thing a name of its own", name);
}

void *slrt_reported_make(slangsim_run *run, const slrt_component_class *class_, uint32_t detail, slrt_string *name,
                         slrt_where where) {
  slrt_component *component = slrt_component_make(run, class_, detail, where);
  if (!name) return component;
  if (!slrt_claim_name(run, name)) slrt_fail_name_taken(run, name->bytes, where);
  slrt_retain(name);
  component->name = name;
  slrt_retain(component);
  slrt_add_probe(run, (slrt_probe){.name = name->bytes, .component = component});
  return component;
}
