/* Uses the C API as an outside program would: several runs at once, on threads with small stacks. */
#include <pthread.h>
#include <slangsim.h>
#include <stdio.h>
#include <string.h>

extern const slangsim_model queue_model, faulty_model;

typedef struct job {
  const slangsim_model *model;
  const char *servers;
  char said[200];
  double granted;
  slangsim_status status;
} job;

static bool take_output(void *user, const char *text, size_t size) {
  job *work = user;
  snprintf(work->said, sizeof work->said, "%.*s", (int)size - 1, text);
  return true;
}

static void take_error(void *user, const slangsim_diagnostic *error) {
  job *work = user;
  snprintf(work->said, sizeof work->said, "line %u: %s", error->site->line, error->message);
}

static void *simulate(void *user) {
  job *work = user;
  slangsim_run *run = slangsim_create(work->model);
  slangsim_ticks warm, end;
  if (work->servers && slangsim_set_param(run, "servers", work->servers) != SLANGSIM_PARAM_SET)
    strcpy(work->said, "refused");
  if (!*work->said && slangsim_to_ticks(run, 100, &warm) && slangsim_to_ticks(run, 20000, &end)) {
    slangsim_set_seed(run, 7, 0);
    slangsim_on_output(run, take_output, work);
    slangsim_on_diagnostic(run, take_error, work);
    slangsim_advance(run, warm);
    slangsim_reset_statistics(run);
    slangsim_advance(run, end);
    work->status = slangsim_finish(run);
  }
  for (size_t i = 0; i < slangsim_metric_count(run); i++)
    if (strcmp(slangsim_metric_at(run, i)->name, "desk.granted") == 0)
      work->granted = slangsim_metric_at(run, i)->value;
  slangsim_destroy(run);
  return NULL;
}

int main(void) {
  job jobs[] = {{&queue_model, "2"}, {&queue_model, "2"}, {&queue_model, "many"}, {&faulty_model}};
  enum { COUNT = sizeof jobs / sizeof *jobs };
  pthread_t threads[COUNT];
  pthread_attr_t small_stack;
  pthread_attr_init(&small_stack);
  pthread_attr_setstacksize(&small_stack, 512 << 10);
  for (size_t i = 0; i < COUNT; i++) pthread_create(&threads[i], &small_stack, simulate, &jobs[i]);
  for (size_t i = 0; i < COUNT; i++) {
    pthread_join(threads[i], NULL);
    printf("%s; %s; granted %g\n", jobs[i].said, jobs[i].status == SLANGSIM_FAILED ? "failed" : "sound",
           jobs[i].granted);
  }
}
