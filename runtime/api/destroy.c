/* Frees a value whose last reference is gone. */
#include "api/cycles.h"
#include "scheduler/component.h"
#include "scheduler/process.h"
#include "values/array.h"
#include "values/map.h"
#include "values/string.h"

/* `extra` is the bytes that follow its fields. */
SLRT_ALWAYS_INLINE void destroy_object(slangsim_run *run, slrt_header *object, size_t extra) {
  const slrt_shape shape = run->model->shapes[object->detail];
  for (uint32_t i = 0; i < shape.counted_fields; i++) slrt_release(run, ((void **)(object + 1))[i]);
  slrt_free(run, object, shape.size + extra);
}

static void destroy_now(slangsim_run *run, slrt_header *header) {
  switch ((slrt_kind)header->kind) {
  case SLRT_STRING: slrt_string_destroy(run, (slrt_string *)header); break;
  case SLRT_ARRAY: slrt_array_destroy(run, (slrt_array *)header); break;
  case SLRT_MAP: slrt_map_destroy(run, (slrt_map *)header); break;
  case SLRT_OBJECT: destroy_object(run, header, 0); break;
  case SLRT_TRACKED_OBJECT:
    *slrt_tracking_of(run, header)->entry = NULL;
    destroy_object(run, header, sizeof(slrt_tracking));
    break;
  case SLRT_PROCESS: slrt_process_destroy(run, (slrt_process *)header); break;
  default: slrt_component_destroy(run, (slrt_component *)header); break;
  }
}

/* A long linked list would overflow the stack, so below this depth values are set aside for the outermost call. */
enum { DEEPEST_DESTRUCTION = 64 };

void slrt_destroy(slangsim_run *run, slrt_header *header) {
  SLRT_ASSERT(!header->refs);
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
