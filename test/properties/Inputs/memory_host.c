/* Prints the bytes that a run holds when it has finished. Usage: memory_host PARAM VALUE */
#include "slangsim_inspect.h"

#include <stdio.h>

extern const slangsim_model slangsim_main_model;

int main(int argc, char **argv) {
  slangsim_run *run = slangsim_create(&slangsim_main_model);
  if (argc != 3 || slangsim_set_param(run, argv[1], argv[2]) != SLANGSIM_PARAM_SET) return 2;
  slangsim_advance(run, SLANGSIM_FOREVER);
  if (slangsim_finish(run) == SLANGSIM_FAILED) return 3;
  printf("%zu\n", slangsim_memory_in_use(run));
  slangsim_destroy(run);
}
