/* Runs one model through the C API, ends the run as the options say, and destroys it.
 *
 *   --until T, --set NAME=VALUE  as for slang-run
 *   --abandon T                  destroys the run at time T without finishing it
 *   --stop-at N                  calls slangsim_stop during the Nth print
 *   --refuse-at N                the output callback refuses the Nth print
 *   --leak 1                     never destroys the run, which the leak checker must notice */
#include <slangsim_inspect.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { BAD_COMMAND_LINE = 2, RUN_TIME_ERROR = 3 };

extern const slangsim_model slangsim_main_model;

typedef struct host {
  slangsim_run *run;
  slangsim_ticks limit;
  bool abandons;
  long prints, stop_at, refuse_at, leaks;
} host;

static bool take_output(void *user, const char *text, size_t size) {
  host *self = user;
  if (++self->prints == self->stop_at) slangsim_stop(self->run);
  return self->prints != self->refuse_at && fwrite(text, 1, size, stdout) == size;
}

static void show(const slangsim_site *site, const char *severity, const char *message) {
  if (site)
    fprintf(stderr, "%s:%u:%u: %s: %s\n", site->file, site->line, site->column, severity, message);
  else
    fprintf(stderr, "host: %s: %s\n", severity, message);
}

static void take_diagnostic(void *user, const slangsim_diagnostic *diagnostic) {
  (void)user;
  show(diagnostic->site, diagnostic->is_error ? "error" : "warning", diagnostic->message);
  for (size_t i = 0; i < diagnostic->note_count; i++)
    show(diagnostic->notes[i].site, "note", diagnostic->notes[i].message);
}

static bool set_param(slangsim_run *run, char *setting) {
  char *equals = strchr(setting, '=');
  if (!equals) return false;
  *equals = '\0';
  return slangsim_set_param(run, setting, equals + 1) == SLANGSIM_PARAM_SET;
}

static bool take_option(host *self, const char *name, char *value) {
  if (strcmp(name, "--set") == 0) return set_param(self->run, value);
  if (strcmp(name, "--until") == 0 || strcmp(name, "--abandon") == 0) {
    self->abandons = strcmp(name, "--abandon") == 0;
    return slangsim_to_ticks(self->run, strtod(value, NULL), &self->limit);
  }
  long *count = strcmp(name, "--stop-at") == 0     ? &self->stop_at
                : strcmp(name, "--refuse-at") == 0 ? &self->refuse_at
                : strcmp(name, "--leak") == 0      ? &self->leaks
                                                   : NULL;
  if (count) *count = strtol(value, NULL, 10);
  return count;
}

static int run_model(host *self) {
  static const char *const endings[] = {"paused", "idle", "terminated", "stopped", "failed"};
  slangsim_on_output(self->run, take_output, self);
  slangsim_on_diagnostic(self->run, take_diagnostic, NULL);
  slangsim_status status = slangsim_advance(self->run, self->limit);
  if (!self->abandons) status = slangsim_finish(self->run);
  for (size_t i = 0; i < slangsim_metric_count(self->run); i++)
    show(NULL, "metric", slangsim_metric_at(self->run, i)->name);
  fprintf(stderr, "%s, with %zu bytes in use\n", endings[status], slangsim_memory_in_use(self->run));
  return status == SLANGSIM_FAILED ? RUN_TIME_ERROR : EXIT_SUCCESS;
}

int main(int argc, char **argv) {
  host self = {.run = slangsim_create(&slangsim_main_model), .limit = SLANGSIM_FOREVER};
  bool understood = self.run && argc % 2 == 1;
  for (int i = 1; understood && i < argc; i += 2) understood = take_option(&self, argv[i], argv[i + 1]);
  const int status = understood ? run_model(&self) : BAD_COMMAND_LINE;
  if (!self.leaks) slangsim_destroy(self.run);
  return status;
}
