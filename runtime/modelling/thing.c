#include "modelling/thing.h"

#include "statistics/results.h"

void *slrt_thing_make(slangsim_run *run, const slrt_thing_class *class_, uint32_t detail, slrt_string *name,
                      slrt_where where) {
  slrt_thing *thing = slrt_make(run, class_->size, class_->kind, detail);
  thing->class_ = class_;
  thing->site = slrt_site_of(where);
  if (class_->restart) {
    thing->older = run->results.things;
    if (thing->older) thing->older->newer = thing;
    run->results.things = thing;
    class_->restart(run, thing);
  }
  if (name) {
    slrt_retain(name);
    thing->name = name;
    slrt_add_named_probe(run, thing, where);
  }
  return thing;
}

void slrt_thing_destroy(slangsim_run *run, slrt_thing *thing) {
  if (thing->class_->clear) thing->class_->clear(run, thing);
  if (thing->class_->restart) {
    if (thing->older) thing->older->newer = thing->newer;
    *(thing->newer ? &thing->newer->older : &run->results.things) = thing->older;
  }
  slrt_free(run, thing, thing->class_->size);
}

const char *slrt_thing_name(const slangsim_run *run, const slrt_thing *thing) {
  if (thing->name) return thing->name->bytes;
  const char *variable = thing->site ? run->model->sites[thing->site].text : "";
  return *variable ? variable : thing->class_->type_name;
}
