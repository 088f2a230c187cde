/* Frees a value whose last reference is gone. */
#include "abi/library.h"
#include "modelling/thing.h"
#include "scheduler/process.h"

static void destroy_array(slangsim_run *run, slrt_array *array) {
  const slrt_kind kind = array->header.detail;
  if (slrt_is_counted(kind))
    for (int32_t i = 0; i < array->length; i++) slrt_release(run, ((void **)array->elements)[i]);
  if (array->capacity) slrt_free(run, array->elements, (size_t)array->capacity * slrt_size_of(kind));
  slrt_free(run, array, sizeof *array);
}

static void destroy_object(slangsim_run *run, slrt_header *object) {
  const slrt_shape shape = run->model->shapes[object->detail];
  for (uint32_t i = 0; i < shape.counted_fields; i++) slrt_release(run, ((void **)(object + 1))[i]);
  slrt_free(run, object, shape.size);
}

static void destroy_now(slangsim_run *run, slrt_header *header) {
  switch ((slrt_kind)header->kind) {
  case SLRT_STRING: slrt_string_destroy(run, (slrt_string *)header); break;
  case SLRT_ARRAY: destroy_array(run, (slrt_array *)header); break;
  case SLRT_MAP: slrt_map_destroy(run, (slrt_map *)header); break;
  case SLRT_OBJECT: destroy_object(run, header); break;
  case SLRT_PROCESS: slrt_process_destroy(run, (slrt_process *)header); break;
  default: slrt_thing_destroy(run, (slrt_thing *)header); break;
  }
}

/* A long linked list would overflow the stack, so below this depth values are set aside for the outermost call. */
enum { DEEPEST_DESTRUCTION = 64 };

void slrt_destroy(slangsim_run *run, slrt_header *header) {
  slrt_doomed *doomed = &run->doomed;
  if (doomed->depth == DEEPEST_DESTRUCTION) {
    doomed->values = slrt_grow_list(run, doomed->values, doomed->count, &doomed->capacity, sizeof(slrt_header *));
    doomed->values[doomed->count++] = header;
    return;
  }
  doomed->depth++;
  for (;; header = doomed->values[--doomed->count]) {
    if (slrt_is_observed(run))
      slrt_observe(run, (slangsim_event){.action = SLANGSIM_FREE, .thing = header}, NULL, NULL, 0);
    destroy_now(run, header);
    if (doomed->depth > 1 || !doomed->count) break;
  }
  doomed->depth--;
}
