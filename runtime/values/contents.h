/* The arrays, maps and objects that printing a value reads. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* Printing does not look into a container that is inside so many others. */
enum { SLRT_DEEPEST_NESTING = 100 };

static inline bool slrt_is_container(slrt_kind kind) { return kind >= SLRT_ARRAY && kind <= SLRT_OBJECT; }

typedef void slrt_container_fn(slangsim_run *run, const void *container, const slrt_type *type, void *user);

/* Visits each of them once, nearest first, and gives the number of references to containers that they hold. `value` may
 * be null or no container, and `visit` may be null. */
int64_t slrt_visit_containers(slangsim_run *run, const void *value, const slrt_type *type, slrt_container_fn *visit,
                              void *user);

SLRT_END
