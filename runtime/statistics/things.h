/* Finds and names all the components that have metrics. */
#pragma once

#include "scheduler/component.h"

SLRT_BEGIN

typedef struct slrt_thing {
  slrt_component *component;
  slangsim_metric_group group;
  slrt_string *name;
  /* Of a tally's part: the index of the whole, and the key. */
  size_t whole;
  slrt_string *key;
  int64_t key_rank;
} slrt_thing;

/* It owns its strings, and borrows its components. */
typedef struct slrt_things {
  slrt_thing *items;
  size_t count, capacity;
  slrt_array *omissions; /* a sentence for each collection that was left out; null if there is none */
} slrt_things;

/* Those of the probes, then those inside main's arrays, maps and objects, then the tallies' parts by key. No two have
 * one name. */
slrt_things slrt_find_things(slangsim_run *run);
void slrt_free_things(slangsim_run *run, slrt_things *things);
/* Adds the sentence `before` 'name' `after` to the omissions. */
void slrt_note_omission(slangsim_run *run, slrt_things *things, const char *before, const slrt_string *name,
                        const char *after);

SLRT_END
