#include "values/contents.h"

#include "values/array.h"
#include "values/map.h"

typedef struct search {
  slangsim_run *run;
  slrt_map *found; /* the type of each container, by its address */
  int64_t references;
} search;

static void follow(search *walk, slrt_value value, const slrt_type *type) {
  if (!slrt_is_container(type->kind) || !value) return;
  walk->references++;
  slrt_map_set(walk->run, walk->found, value, slrt_from_pointer(type));
}

static void follow_contents(search *walk, const void *container, const slrt_type *type) {
  for (uint32_t i = 0; i < type->member_count; i++) {
    const slrt_member *field = &type->members[i];
    follow(walk, slrt_load((const char *)container + field->value, field->type->kind), field->type);
  }
  if (type->kind == SLRT_OBJECT || !slrt_is_container(type->element->kind)) return;
  if (type->kind == SLRT_ARRAY) {
    const slrt_array *array = container;
    for (int32_t i = 0; i < array->length; i++) follow(walk, slrt_element(array, i), type->element);
  } else {
    slrt_value key, value;
    for (uint32_t cursor = 0; slrt_map_next(container, &cursor, &key, &value);) follow(walk, value, type->element);
  }
}

int64_t slrt_visit_containers(slangsim_run *run, const void *value, const slrt_type *type, slrt_container_fn *visit,
                              void *user) {
  search walk = {run, slrt_map_make(run, SLRT_LONG, SLRT_LONG), 0};
  follow(&walk, slrt_from_pointer(value), type);
  uint32_t cursor = 0;
  for (int depth = 0; depth < SLRT_DEEPEST_NESTING; depth++) {
    slrt_value container, its_type;
    for (const uint32_t end = (uint32_t)slrt_map_length(walk.found);
         cursor < end && slrt_map_next(walk.found, &cursor, &container, &its_type);) {
      if (visit) visit(run, slrt_to_pointer(container), slrt_to_pointer(its_type), user);
      follow_contents(&walk, slrt_to_pointer(container), slrt_to_pointer(its_type));
    }
  }
  slrt_map_destroy(run, walk.found);
  return walk.references;
}
