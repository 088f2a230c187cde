/* A component is what a model is assembled from: an event, resource, channel, level, signal, tally or gauge. The
 * layers above define those. Each starts with a slrt_component, and the scheduler reaches it through its class. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

typedef struct slrt_component slrt_component;
/* See statistics/metrics.h and periods.h. */
typedef struct slrt_digest slrt_digest;
typedef struct slrt_book slrt_book;

/* Any function may be null. Those from `restart` on belong to components that keep statistics. */
typedef struct slrt_component_class {
  const char *type_name;
  slrt_kind kind;
  size_t size;
  /* Frees what it owns. */
  void (*clear)(slangsim_run *run, slrt_component *component);
  /* Grants all that can now be granted. */
  void (*serve)(slangsim_run *run, slrt_component *component);
  /* Starts its statistics from now. */
  void (*restart)(slangsim_run *run, slrt_component *component);
  /* Fills in a cleared digest, at least as far as these metrics need. */
  void (*measure)(slangsim_run *run, slrt_component *component, slrt_metric_set metrics, slrt_digest *digest);
  /* Enters the period that ends now in its book, and starts on the next. */
  void (*close_period)(slangsim_run *run, slrt_component *component, slrt_book *book);
  void (*read)(const slangsim_run *run, const slrt_component *component, slangsim_probe *probe);
} slrt_component_class;

struct slrt_component {
  slrt_header header;
  const slrt_component_class *class_;
  slrt_string *name; /* from name=, or null */
  slrt_component *next_unsettled;
  slrt_component *older, *newer; /* among those that keep statistics */
  uint32_t site;                 /* where it was made */
  bool unsettled;                /* it is in the run's list of that name, which has a reference to it */
};

/* A cleared component with no name. */
void *slrt_component_make(slangsim_run *run, const slrt_component_class *class_, uint32_t detail, slrt_where where);
void slrt_component_destroy(slangsim_run *run, slrt_component *component);
/* Its given name, or that of the variable that it was made for, or its type's. */
const char *slrt_component_name(const slangsim_run *run, const slrt_component *component);

SLRT_END
