#include "core/run.h"

#include <stdlib.h>
#include <string.h>

enum { DEFAULT_RESOLUTION = -9, DEFAULT_STEP_LIMIT = 100000000 };

slangsim_run *slrt_run_make(const slangsim_model *model) {
  const size_t params_size = model->param_count * sizeof(slrt_param_setting);
  const size_t size = sizeof(slangsim_run) + params_size + model->globals_size, line = _Alignof(slangsim_run);
  slangsim_run *run = aligned_alloc(line, (size + line - 1) / line * line);
  if (!run) return NULL;
  memset(run, 0, size);
  run->call_sites = run->call_storage = malloc(2 * (model->call_depth + 1) * sizeof *run->call_sites);
  if (!run->call_sites) {
    free(run);
    return NULL;
  }
  run->model = model;
  run->params = (slrt_param_setting *)(run + 1);
  run->globals = (char *)(run + 1) + params_size;
  run->ready_end = &run->ready;
  run->written_signals_end = &run->written_signals;
  run->tickets = SLRT_FIRST_TICKET;
  run->calendar.next_step = SLANGSIM_FOREVER;
  run->seed = 1;
  run->step_limit = DEFAULT_STEP_LIMIT;
  run->status = SLANGSIM_PAUSED;
  run->timers.horizon = run->timers.near_times[0] = SLANGSIM_FOREVER;
  slangsim_set_resolution(run, DEFAULT_RESOLUTION);
  return run;
}

void slrt_run_free(slangsim_run *run) {
  slrt_send_diagnostic(run, NULL);
  slrt_free_heap(&run->heap);
  free(run->call_storage);
  free(run);
}
