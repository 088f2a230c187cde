/* Serves made-up data: columns, and with an argument sheets too. */
#include <slangsim.h>

#include <stdio.h>

extern const slangsim_model model;

static const double numbers[] = {1.5, 2.5};

static void serve_column(void *user, slangsim_column *column) {
  column->count = 2;
  column->numbers = numbers;
}

static void serve_sheet(void *user, slangsim_sheet *sheet) {
  static const int64_t kinds[] = {1, 0};
  static const char *const names[] = {"Al", NULL};
  static const bool missing[] = {false, true};
  slangsim_field *fields = sheet->fields;
  printf("%s %d %d: %s %s(%s) %s%s\n", sheet->path, sheet->unit_seconds, sheet->day_first, fields[0].name,
         fields[1].name, fields[1].members[1], fields[2].name, fields[2].optional ? "?" : "");
  sheet->count = 2;
  fields[0].numbers = numbers;
  fields[1].integers = kinds;
  fields[2].strings = names;
  fields[2].missing = missing;
}

static bool print(void *user, const char *text, size_t size) { return fwrite(text, 1, size, stdout) == size; }
static void complain(void *user, const slangsim_diagnostic *diagnostic) { puts(diagnostic->message); }

int main(int argc, char **argv) {
  slangsim_run *run = slangsim_create(&model);
  slangsim_on_output(run, print, NULL);
  slangsim_on_diagnostic(run, complain, NULL);
  slangsim_on_column(run, serve_column, NULL);
  if (argc > 1) slangsim_on_sheet(run, serve_sheet, NULL);
  slangsim_advance(run, SLANGSIM_FOREVER);
  slangsim_destroy(run);
}
