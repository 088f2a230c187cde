/* Runs the model with its isolated threads on three cores. Usage: host FAULT */
#include "slangsim_inspect.h"

#include <pthread.h>
#include <stdio.h>

extern const slangsim_model slangsim_main_model;

enum { CORES = 3 };

typedef struct share {
  void (*work)(void *job, size_t k);
  void *job;
  size_t k;
} share;

static void *take_share(void *argument) {
  const share *mine = argument;
  mine->work(mine->job, mine->k);
  return NULL;
}

static void in_parallel(void *batches, void (*work)(void *job, size_t k), void *job, size_t count) {
  pthread_t threads[CORES];
  share shares[CORES];
  for (size_t k = 0; k < count; k++) {
    shares[k] = (share){work, job, k};
    pthread_create(&threads[k], NULL, take_share, &shares[k]);
  }
  for (size_t k = 0; k < count; k++) pthread_join(threads[k], NULL);
  ++*(int *)batches;
}

static bool print(void *file, const char *text, size_t size) { return fwrite(text, 1, size, file) == size; }

int main(int argc, char **argv) {
  int batches = 0;
  slangsim_run *run = slangsim_create(&slangsim_main_model);
  if (argc > 1) slangsim_set_param(run, "fault", argv[1]);
  slangsim_on_output(run, print, stdout);
  slangsim_set_parallel(run, CORES, in_parallel, &batches);
  slangsim_advance(run, SLANGSIM_FOREVER);
  slangsim_finish(run);
  slangsim_destroy(run);
  return batches < 15;
}
