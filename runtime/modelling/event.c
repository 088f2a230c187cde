#include "modelling/event.h"

#include "scheduler/waiting.h"

struct slrt_event {
  slrt_component component;
  slrt_queue waiters;
};

static const slrt_component_class event_class = {.type_name = "event", .kind = SLRT_EVENT, .size = sizeof(slrt_event)};

slrt_event *slrt_event_make(slangsim_run *run, slrt_where where) {
  return slrt_component_make(run, &event_class, 0, where);
}

void slrt_notify(slangsim_run *run, slrt_event *event, slrt_where where) {
  if (slrt_is_observed(run))
    slrt_observe_component(run, SLANGSIM_NOTIFY, run->current, &event->component, 0, slrt_site_of(where));
  slrt_grant_all(run, &event->waiters);
  slrt_settle(run);
}

void slrt_wait_later(slangsim_run *run, slrt_event *event, uint32_t choice, slrt_where where) {
  static const slrt_wait_kind waiting = {.verb = "wait"};
  slrt_enlist(run, &waiting, &event->component, &event->waiters, 0, choice, where);
}
