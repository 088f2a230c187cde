#include "scheduler/observe.h"

#include "values/contents.h"

static slangsim_process describe(const slangsim_run *run, const slrt_process *process) {
  if (!process) return (slangsim_process){0, "main"};
  return (slangsim_process){process->number, slrt_class_of(run, process)->name};
}

void slrt_observe(slangsim_run *run, slangsim_event event, const slrt_process *process, const slrt_process *other,
                  uint32_t site) {
  event.process = describe(run, process);
  event.other = describe(run, other);
  event.site = site ? &run->model->sites[site] : NULL;
  if (!event.text) event.text = "";
  if (!event.thing_name) event.thing_name = "";
  run->host.event(run->host.event_user, &event);
}

void slrt_observe_between(slangsim_run *run, slangsim_action action, const slrt_process *other, const char *text,
                          uint32_t site) {
  slrt_observe(run, (slangsim_event){.action = action, .text = text}, run->current, other, site);
}

void slrt_observe_at(slangsim_run *run, slangsim_event event, const slrt_process *process,
                     const slrt_component *component, uint32_t site) {
  event.thing = component;
  event.thing_name = component ? slrt_component_name(run, component) : NULL;
  slrt_observe(run, event, process, NULL, site);
}

void slrt_observe_component(slangsim_run *run, slangsim_action action, const slrt_process *process,
                            const slrt_component *component, double amount, uint32_t site) {
  slrt_observe_at(run, (slangsim_event){.action = action, .amount = amount}, process, component, site);
}

void slrt_observe_size(slangsim_run *run, const slrt_component *component) {
  if (slrt_is_observed(run)) slrt_observe_component(run, SLANGSIM_RESIZE, NULL, component, 0, component->site);
}

void slrt_observe_delay(slangsim_run *run, slangsim_ticks ticks, slrt_where where) {
  if (!slrt_is_observed(run)) return;
  const slangsim_event event = {.action = SLANGSIM_DELAY, .amount = slangsim_to_time(run, ticks)};
  slrt_observe(run, event, run->current, NULL, slrt_site_of(where));
}

void slrt_observe_access(slangsim_run *run, const void *container, int64_t slot, slangsim_access access,
                         slrt_where where) {
  if (!slrt_is_observed(run) || !run->current) return;
  if (run->in_condition && access == SLANGSIM_READ) access = SLANGSIM_AWAIT;
  const slangsim_event event = {.action = SLANGSIM_ACCESS, .thing = container, .access = access, .slot = slot};
  slrt_observe(run, event, run->current, NULL, slrt_site_of(where));
}

static void observe_contents(slangsim_run *run, const void *container, const slrt_type *type, void *where) {
  for (uint32_t i = 0; i < type->member_count; i++)
    slrt_observe_access(run, container, i, SLANGSIM_READ, *(slrt_where *)where);
  if (type->kind != SLRT_OBJECT)
    slrt_observe_access(run, container, SLANGSIM_ALL_SLOTS, SLANGSIM_READ, *(slrt_where *)where);
}

void slrt_observe_printing(slangsim_run *run, void *value, const slrt_type *type, slrt_where where) {
  if (slrt_is_observed(run)) slrt_visit_containers(run, value, type, observe_contents, &where);
}

void slrt_observe_condition(slangsim_run *run, bool inside) { run->in_condition = inside; }

int64_t slrt_slot_of_key(slrt_value key, slrt_kind kind) {
  if (kind != SLRT_STRING) return (int64_t)(key & INT64_MAX);
  uint64_t hash = 0xcbf29ce484222325; /* FNV-1a */
  for (const char *byte = slrt_chars(slrt_to_pointer(key)); *byte; byte++)
    hash = (hash ^ (uint8_t)*byte) * 0x100000001b3;
  return (int64_t)(hash & INT64_MAX);
}
