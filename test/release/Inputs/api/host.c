/* Uses every function, member and constant of the released slangsim.h, and prints what they give. */
#include <slangsim.h>
#include <stdio.h>
#include <string.h>

extern const slangsim_model slangsim_main_model;

/* What the callbacks do. */
typedef struct manner {
  bool refuses_output, refuses_frames, lacks_data;
} manner;

static bool take_output(void *user, const char *text, size_t size) {
  printf("output %.*s", (int)size, text);
  return !((const manner *)user)->refuses_output;
}

static void print_site(const slangsim_site *site) {
  if (site)
    printf(" %s:%u:%u+%u '%s' in '%s'", site->file, site->line, site->column, site->length, site->text,
           site->line_text);
}

/* The wording of messages is free to change, except for what the model or the host said. */
static void take_diagnostic(void *user, const slangsim_diagnostic *said) {
  (void)user;
  printf("%s", said->is_error ? "error" : "warning");
  print_site(said->site);
  printf(" %d %d\n", strstr(said->message, "gave up") != NULL, strstr(said->message, "no data") != NULL);
  for (size_t i = 0; i < said->note_count; i++) {
    const slangsim_note *note = &said->notes[i];
    printf("note %d", *note->message != 0);
    print_site(note->site);
    printf("\n");
  }
}

static bool take_frame(void *user, const slangsim_frame *frame) {
  printf("frame %zux%zu of %d for %g, ending in %d\n", frame->width, frame->height, frame->cell_size, frame->seconds,
         frame->cells[frame->width * frame->height - 1]);
  return !((const manner *)user)->refuses_frames;
}

static void give_column(void *user, slangsim_column *column) {
  static const double numbers[] = {1.5, -2};
  static const char *const strings[] = {"a", "b"};
  printf("column %s of %s, numeric %d, folder %d\n", strcmp(column->name, SLANGSIM_LINES) ? column->name : "(lines)",
         column->path, column->numeric, *column->model_folder != 0);
  column->count = 2;
  if (((const manner *)user)->lacks_data)
    column->error = "no data";
  else if (column->numeric)
    column->numbers = numbers;
  else
    column->strings = strings;
}

static slangsim_run *start(const char *ending, manner *callbacks) {
  slangsim_output_fn *output = take_output;
  slangsim_diagnostic_fn *diagnostic = take_diagnostic;
  slangsim_frame_fn *frame = take_frame;
  slangsim_column_fn *column = give_column;
  slangsim_run *run = slangsim_create(&slangsim_main_model);
  const slangsim_param_result result = slangsim_set_param(run, "ending", ending);
  printf("run to %s: %d\n", ending, result);
  slangsim_on_output(run, output, callbacks);
  slangsim_on_diagnostic(run, diagnostic, callbacks);
  slangsim_on_frame(run, frame, callbacks);
  slangsim_on_column(run, column, callbacks);
  return run;
}

static void end(slangsim_run *run, slangsim_ticks limit) {
  const slangsim_status advanced = slangsim_advance(run, limit);
  const slangsim_status finished = slangsim_finish(run);
  printf("status %d then %d, at %lld = %.17g, with gap %s\n", advanced, finished, (long long)slangsim_now(run),
         slangsim_to_time(run, slangsim_now(run)), slangsim_param_value(run, 1));
  for (size_t i = 0; i < slangsim_metric_count(run); i++) {
    const slangsim_metric *metric = slangsim_metric_at(run, i);
    if (metric->value == metric->value)
      printf("metric %s %.17g\n", metric->name, metric->value);
    else
      printf("metric %s missing\n", metric->name);
  }
  slangsim_destroy(run);
}

static void describe(const slangsim_model *model) {
  printf("model %s %s\n", slangsim_model_name(model), slangsim_model_hash(model));
  for (size_t i = 0; i < slangsim_param_count(model); i++) {
    const slangsim_param *param = slangsim_param_at(model, i);
    printf("param %s %s = %s\n", param->type, param->name, param->default_text);
  }
  printf("constants %d %d %d, %d %d %d %d %d, %lld\n", SLANGSIM_PARAM_SET, SLANGSIM_PARAM_UNKNOWN,
         SLANGSIM_PARAM_BAD_VALUE, SLANGSIM_PAUSED, SLANGSIM_IDLE, SLANGSIM_TERMINATED, SLANGSIM_STOPPED,
         SLANGSIM_FAILED, (long long)SLANGSIM_FOREVER);
}

static void run_in_stages(manner *callbacks) {
  slangsim_run *run = start("idle", callbacks);
  slangsim_ticks warm = 0;
  slangsim_set_seed(run, UINT64_MAX, 3);
  printf("unknown %d\n", slangsim_set_param(run, "gaps", "1"));
  printf("bad value %d\n", slangsim_set_param(run, "gap", "wide"));
  printf("good value %d\n", slangsim_set_param(run, "gap", "0.75"));
  printf("bad resolution %d\n", slangsim_set_resolution(run, 19));
  printf("good resolution %d\n", slangsim_set_resolution(run, -3));
  printf("bad time %d\n", slangsim_to_ticks(run, -1, &warm));
  printf("good time %d\n", slangsim_to_ticks(run, 2.5, &warm));
  printf("warmed up %d\n", slangsim_advance(run, warm));
  slangsim_reset_statistics(run);
  end(run, 4 * warm);
}

int main(void) {
  manner willing = {0};
  manner unwilling[] = {{.refuses_output = true}, {.refuses_frames = true}, {.lacks_data = true}};
  describe(&slangsim_main_model);
  run_in_stages(&willing);
  end(start("idle", &willing), SLANGSIM_FOREVER);
  end(start("terminate", &willing), SLANGSIM_FOREVER);
  end(start("error", &willing), SLANGSIM_FOREVER);
  for (size_t i = 0; i < 3; i++) end(start("idle", &unwilling[i]), SLANGSIM_FOREVER);

  slangsim_run *run = start("idle", &willing);
  slangsim_advance(run, 1);
  slangsim_stop(run);
  end(run, SLANGSIM_FOREVER);

  run = start("idle", &willing);
  slangsim_set_step_limit(run, 5);
  slangsim_set_resolution(run, 3);
  end(run, SLANGSIM_FOREVER);
  slangsim_destroy(NULL);
}
