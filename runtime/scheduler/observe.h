/* Tells the host what happens, when it has asked. */
#pragma once

#include "scheduler/component.h"

SLRT_BEGIN

static inline bool slrt_is_observed(const slangsim_run *run) { return SLRT_WITH(SLRT_OBSERVERS, run->host.event); }

/* Fills in the event's processes (either may be null) and site, and sends it. */
SLRT_RARE void slrt_observe(slangsim_run *run, slangsim_event event, const slrt_process *process,
                            const slrt_process *other, uint32_t site);
/* The current process did something to `other`. */
SLRT_RARE void slrt_observe_between(slangsim_run *run, slangsim_action action, const slrt_process *other,
                                    const char *text, uint32_t site);
/* Fills in its thing too, if `component` is not null. */
SLRT_RARE void slrt_observe_at(slangsim_run *run, slangsim_event event, const slrt_process *process,
                               const slrt_component *component, uint32_t site);
SLRT_RARE void slrt_observe_component(slangsim_run *run, slangsim_action action, const slrt_process *process,
                                      const slrt_component *component, double amount, uint32_t site);
/* Sends a RESIZE, if the host has asked. */
void slrt_observe_size(slangsim_run *run, const slrt_component *component);

/* Generated code calls these in models built to trace, or to check races. */
void slrt_observe_delay(slangsim_run *run, slangsim_ticks ticks, slrt_where where);
void slrt_observe_access(slangsim_run *run, const void *container, int64_t slot, slangsim_access access,
                         slrt_where where);
/* A read of all that the text of an array, map or object shows. */
void slrt_observe_printing(slangsim_run *run, void *value, const slrt_type *type, slrt_where where);
/* Brackets the evaluation of a condition, whose reads are AWAITs. */
void slrt_observe_condition(slangsim_run *run, bool inside);
/* The slot of a map's entry. */
int64_t slrt_slot_of_key(slrt_value key, slrt_kind kind);

SLRT_END
