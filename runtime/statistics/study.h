/* What a model and the study that runs it tell each other: results, requirements and the run's settings. */
#pragma once

#include "core/clock.h"

SLRT_BEGIN

typedef struct slrt_result {
  slrt_string *name;
  double value;
  uint32_t site; /* where it was first given */
} slrt_result;

void slrt_set_result(slangsim_run *run, slrt_string *name, double value, slrt_where where);
static inline void slrt_set_result_bool(slangsim_run *run, slrt_string *name, bool value, slrt_where where) {
  slrt_set_result(run, name, value, where);
}
/* Null if there is none of that name. */
const slrt_result *slrt_find_result(const slangsim_run *run, const slrt_string *name);

/* The site's text is the condition. */
void slrt_require_candidate(slangsim_run *run, bool condition, slrt_where where);

int32_t slrt_replication(slangsim_run *run, slrt_where where);
double slrt_warmup_time(slangsim_run *run);

SLRT_END
