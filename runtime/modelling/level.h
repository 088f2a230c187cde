/* Levels: tanks of a continuous quantity. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

typedef struct slrt_level slrt_level;

slrt_level *slrt_level_make(slangsim_run *run, double capacity, double initial, slrt_string *name, slrt_where where);
double slrt_level_amount(const slrt_level *level);
double slrt_level_capacity(const slrt_level *level);
int32_t slrt_level_waiting(const slrt_level *level);

bool slrt_level_put_now(slangsim_run *run, slrt_level *level, double amount, double priority, slrt_where where);
void slrt_level_put_later(slangsim_run *run, slrt_level *level, double amount, double priority, uint32_t choice,
                          slrt_where where);
bool slrt_level_get_now(slangsim_run *run, slrt_level *level, double amount, double priority, slrt_where where);
void slrt_level_get_later(slangsim_run *run, slrt_level *level, double amount, double priority, uint32_t choice,
                          slrt_where where);

SLRT_END
