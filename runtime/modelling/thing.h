/* What events, resources, channels, levels, signals, tallies and gauges have in common. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

typedef struct slrt_thing slrt_thing;

/* Takes one of a thing's metrics. */
typedef void slrt_metric_fn(slangsim_run *run, const char *probe, const char *what, double value);

/* Any function may be null. Those from `restart` on belong to things that keep statistics. */
typedef struct slrt_thing_class {
  const char *type_name;
  slrt_kind kind;
  size_t size;
  /* Frees what it owns. */
  void (*clear)(slangsim_run *run, slrt_thing *thing);
  /* Grants all that can now be granted. */
  void (*serve)(slangsim_run *run, slrt_thing *thing);
  /* Starts its statistics from now. */
  void (*restart)(slangsim_run *run, slrt_thing *thing);
  void (*report)(slangsim_run *run, const slrt_thing *thing, const char *probe, slrt_metric_fn *take);
  void (*read)(const slangsim_run *run, const slrt_thing *thing, slangsim_probe *probe);
} slrt_thing_class;

struct slrt_thing {
  slrt_header header;
  const slrt_thing_class *class_;
  slrt_string *name;
  slrt_thing *next_unsettled;
  slrt_thing *older, *newer; /* among those that keep statistics */
  uint32_t site;
  bool unsettled;
};

/* A cleared thing. With a name it is reported on, and so lasts to the end of the run. */
void *slrt_thing_make(slangsim_run *run, const slrt_thing_class *class_, uint32_t detail, slrt_string *name,
                      slrt_where where);
void slrt_thing_destroy(slangsim_run *run, slrt_thing *thing);
/* Its given name, or that of the variable that it was made for, or its type's. */
const char *slrt_thing_name(const slangsim_run *run, const slrt_thing *thing);

SLRT_END
