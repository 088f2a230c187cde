/* Finds the signals in arrays and objects, for waveforms. */
#include "api/results.h"

/* Shapes may refer to one another. */
typedef struct seen_shapes {
  const slrt_type *types[64];
  size_t count;
} seen_shapes;

static bool search_for_signals(const slrt_type *type, seen_shapes *seen) {
  while (type->kind == SLRT_ARRAY) type = type->element;
  if (type->kind == SLRT_SIGNAL) return type->element->kind != SLRT_STRING;
  if (type->kind != SLRT_OBJECT) return false;
  for (size_t i = 0; i < seen->count; i++)
    if (seen->types[i] == type) return false;
  if (seen->count == sizeof seen->types / sizeof *seen->types) return true;
  seen->types[seen->count++] = type;
  for (uint32_t i = 0; i < type->member_count; i++)
    if (search_for_signals(type->members[i].type, seen)) return true;
  return false;
}

static bool may_lead_to_signals(const slrt_type *type) {
  seen_shapes seen;
  seen.count = 0;
  return search_for_signals(type, &seen);
}

static bool visit_part(const void *slot, const slrt_type *type, const char *name, size_t index, slangsim_part_fn *visit,
                       void *user) {
  slangsim_part part = {index, {.name = name}, slrt_to_pointer(slrt_load(slot, type->kind)), type};
  if (!part.address) return true;
  if (type->kind == SLRT_SIGNAL) slrt_read_scalar(slot, type, &part.probe);
  return visit(user, &part);
}

void slangsim_visit_parts(const slangsim_run *run, const slangsim_part *whole, slangsim_part_fn *visit, void *user) {
  const slrt_type *type = whole ? whole->type : NULL;
  bool go_on = run->initialised;
  if (!whole) {
    for (size_t i = 0; go_on && i < run->model->variable_count; i++) {
      const slrt_global *variable = &run->model->variables[i];
      if (variable->type->kind != SLRT_SIGNAL && may_lead_to_signals(variable->type))
        go_on = visit_part(run->globals + variable->offset, variable->type, variable->name, i, visit, user);
    }
  } else if (type->kind == SLRT_ARRAY) {
    const slrt_array *array = whole->address;
    for (size_t i = 0; go_on && i < (size_t)array->length; i++)
      go_on = visit_part((char *)array->elements + i * slrt_size_of(type->element->kind), type->element, NULL, i, visit,
                         user);
  } else {
    for (size_t i = 0; go_on && i < type->member_count; i++) {
      const slrt_member *field = &type->members[i];
      if (may_lead_to_signals(field->type))
        go_on = visit_part((const char *)whole->address + field->value, field->type, field->name, i, visit, user);
    }
  }
}
