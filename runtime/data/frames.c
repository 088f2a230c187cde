#include "data/frames.h"

#include "values/parameters.h"

#include <inttypes.h>

/* All but its cells. */
static slangsim_frame checked_frame(slangsim_run *run, int32_t count, int32_t width, int32_t cell_size, double seconds,
                                    slrt_where where) {
  slrt_require(run, SLRT_POSITIVE, "show", "width", width, where);
  slrt_require(run, SLRT_NOT_NEGATIVE, "show", "cell_size", cell_size, where);
  slrt_require(run, SLRT_NOT_NEGATIVE, "show", "seconds", seconds, where);
  if (!count) slrt_fail(run, where, "cannot show an empty array");
  if (count % width)
    slrt_fail(run, where, "cannot show %" PRId32 " cells in rows of %" PRId32 ": the last row would be short", count,
              width);
  return (slangsim_frame){
      .width = (size_t)width, .height = (size_t)(count / width), .cell_size = cell_size, .seconds = seconds};
}

void slrt_show_ints(slangsim_run *run, const slrt_array *cells, int32_t width, int32_t cell_size, double seconds,
                    slrt_where where) {
  slangsim_frame frame = checked_frame(run, cells->length, width, cell_size, seconds, where);
  if (!run->host.frame) return;
  frame.cells = cells->elements;
  for (int32_t i = 0; i < cells->length; i++)
    if (frame.cells[i] < 0)
      slrt_fail(run, where, "cannot show cell %" PRId32 ": it is %" PRId32 ", but must be 0 or more", i,
                frame.cells[i]);
  if (!run->host.frame(run->host.frame_user, &frame)) slrt_leave(run, SLANGSIM_STOPPED);
}

void slrt_show_bytes(slangsim_run *run, const slrt_array *cells, int32_t width, int32_t cell_size, double seconds,
                     slrt_where where) {
  slangsim_frame frame = checked_frame(run, cells->length, width, cell_size, seconds, where);
  if (!run->host.frame) return;
  const size_t count = (size_t)cells->length;
  const uint8_t *bytes = cells->elements;
  int32_t *widened = slrt_allocate(run, count * sizeof *widened);
  for (size_t i = 0; i < count; i++) widened[i] = bytes[i];
  frame.cells = widened;
  const bool accepted = run->host.frame(run->host.frame_user, &frame);
  slrt_free(run, widened, count * sizeof *widened);
  if (!accepted) slrt_leave(run, SLANGSIM_STOPPED);
}
