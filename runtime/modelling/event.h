/* Events: `notify` wakes all who wait at that moment. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

typedef struct slrt_event slrt_event;

slrt_event *slrt_event_make(slangsim_run *run, slrt_where where);
void slrt_notify(slangsim_run *run, slrt_event *event, slrt_where where);
void slrt_wait_later(slangsim_run *run, slrt_event *event, uint32_t choice, slrt_where where);

SLRT_END
