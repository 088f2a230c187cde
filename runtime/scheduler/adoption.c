#include "scheduler/adoption.h"

/* Either address will do for whoever reads one meanwhile. */
#define ADOPT(to, from, member) __atomic_store_n(&(to)->member, (from)->member, __ATOMIC_RELEASE)

void slangsim_adopt_code(slangsim_model *quick, const slangsim_model *optimised) {
  SLRT_ASSERT(quick->class_count == optimised->class_count && quick->site_count == optimised->site_count);
  for (size_t i = 0; i < quick->class_count; i++) {
    SLRT_ASSERT(quick->classes[i].size == optimised->classes[i].size);
    ADOPT((slrt_process_class *)&quick->classes[i], &optimised->classes[i], step);
  }
  ADOPT(quick, optimised, start);
  ADOPT(quick, optimised, finish);
}

bool slrt_step_in_newer_code(slangsim_run *run, slrt_process *process, slrt_step_fn *caller) {
  slrt_step_fn *newest = __atomic_load_n(&slrt_class_of(run, process)->step, __ATOMIC_ACQUIRE);
  if (newest == caller) return false;
  if (process->step == caller) process->step = newest;
  newest(run, process);
  return true;
}
