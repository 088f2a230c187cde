/* Hash maps that keep their keys in order of insertion. Keys are integers or strings. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

typedef struct slrt_map slrt_map;

slrt_map *slrt_map_make(slangsim_run *run, slrt_kind key, slrt_kind value);
/* Releases the keys and values, and frees the map. */
void slrt_map_destroy(slangsim_run *run, slrt_map *map);
slrt_map *slrt_map_copy(slangsim_run *run, const slrt_map *map);

int32_t slrt_map_length(const slrt_map *map);
bool slrt_map_has(const slrt_map *map, slrt_value key);
/* A missing key fails the run. */
slrt_value slrt_map_get(slangsim_run *run, const slrt_map *map, slrt_value key, slrt_where where);
slrt_value slrt_map_get_or(const slrt_map *map, slrt_value key, slrt_value fallback);
slrt_array *slrt_map_keys(slangsim_run *run, const slrt_map *map);
slrt_array *slrt_map_values(slangsim_run *run, const slrt_map *map);
/* Lends the next entry in order, if there is one. `cursor` starts at 0. Keys may be added meanwhile only to a map
 * that has never lost one, and then the cursor counts the entries. */
bool slrt_map_next(const slrt_map *map, uint32_t *cursor, slrt_value *key, slrt_value *value);

/* A key that is there already keeps its place. */
void slrt_map_set(slangsim_run *run, slrt_map *map, slrt_value key, slrt_value value);
/* Does nothing if the key is missing. */
void slrt_map_remove(slangsim_run *run, slrt_map *map, slrt_value key);
void slrt_map_clear(slangsim_run *run, slrt_map *map);

SLRT_END
