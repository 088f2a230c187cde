/* Frees cycles, which counting references cannot.
 *
 * Every cycle passes through an object, and the compiler knows which shapes could be in one. Those objects are tracked:
 * a table lists them, and each ends with the address of its entry, which is cleared when it is freed. When enough have
 * piled up, making another starts a trial deletion over all that they reach:
 *
 *  1. The references that these values hold are taken off their targets' counts.
 *  2. A value with a count left over is held from outside: by a variable, a temporary, the runtime. So it is alive, and
 *     so is all that it reaches.
 *  3. The counts are put back. The fields of the other objects are cleared, and then counting frees the rest.
 *
 * No roots need be known, and a borrowed reference is safe, since its lender is held from outside.
 *
 * An isolated thread has a tracker of its own while it runs in a shadow. What it reaches is its alone, or is immortal
 * and so left out, and so it collects without regard to other cores. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* A cleared object with one reference. */
void *slrt_make_tracked(slangsim_run *run, uint32_t shape_index);

/* What follows the fields of a tracked object. */
typedef struct slrt_tracking {
  slrt_header **entry;
} slrt_tracking;

static inline slrt_tracking *slrt_tracking_of(const slangsim_run *run, slrt_header *object) {
  return (slrt_tracking *)((char *)object + run->model->shapes[object->detail].size);
}

SLRT_END
