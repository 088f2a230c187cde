#include "core/run.h"

int main(void) {
  static const slangsim_model model = {.abi_version = SLRT_ABI_VERSION};
  slangsim_run *run = slangsim_create(&model);
  void *block = slrt_allocate(run, 16);
  slrt_free(run, block, 16);
  slrt_free(run, block, 16);
  slangsim_destroy(run);
}
