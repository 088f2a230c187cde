#include "scheduler/component.h"

void *slrt_component_make(slangsim_run *run, const slrt_component_class *class_, uint32_t detail, slrt_where where) {
  slrt_component *component = slrt_make(run, class_->size, class_->kind, detail);
  component->class_ = class_;
  component->site = slrt_site_of(where);
  if (class_->restart) {
    component->older = run->results.components;
    if (component->older) component->older->newer = component;
    run->results.components = component;
    class_->restart(run, component);
  }
  return component;
}

void slrt_component_destroy(slangsim_run *run, slrt_component *component) {
  SLRT_ASSERT(!component->unsettled);
  if (component->class_->clear) component->class_->clear(run, component);
  if (component->class_->restart) {
    if (component->older) component->older->newer = component->newer;
    *(component->newer ? &component->newer->older : &run->results.components) = component->older;
  }
  slrt_free(run, component, component->class_->size);
}

const char *slrt_component_name(const slangsim_run *run, const slrt_component *component) {
  if (component->name) return component->name->bytes;
  const char *variable = component->site ? run->model->sites[component->site].text : "";
  return *variable ? variable : component->class_->type_name;
}
