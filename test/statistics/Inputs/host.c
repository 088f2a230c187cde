/* Prints what the C interface gives of a run.
 * Usage: host [until T] [warmup T] [period LENGTH CYCLE] [request PATTERN] [show PATTERN] [rows MOST] [things] */
#include "slangsim_inspect.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

extern const slangsim_model slangsim_main_model;

static slangsim_run *run;
static int rows_left;

static slangsim_ticks ticks_of(const char *text) {
  slangsim_ticks ticks = 0;
  if (!slangsim_to_ticks(run, strtod(text, NULL), &ticks)) abort();
  return ticks;
}

static void print_diagnostic(void *user, const slangsim_diagnostic *diagnostic) { puts(diagnostic->message); }

static bool print_row(void *user, const slangsim_row *row) {
  const slangsim_table *table = slangsim_table_at(&slangsim_main_model, row->table);
  printf("%s at %g:", table->name, slangsim_to_time(run, row->time));
  for (size_t i = 0; i < table->column_count; i++)
    printf(" %s=<%s>%g", table->columns[i], row->cells[i].text, row->cells[i].number);
  puts("");
  return --rows_left > 0;
}

static void print_bucket(void *user, double value, uint64_t count) { printf(" %gx%g", value, (double)count); }

static void print_thing(void *user, const slangsim_probe *probe) {
  printf("%s count %g sum %g buckets", probe->name, probe->count, probe->sum);
  slangsim_thing_buckets(run, probe->thing, print_bucket, NULL);
  puts("");
}

static void print_metrics(const char *pattern) {
  if (slangsim_period_count(run)) printf("periods");
  for (size_t p = 0; p < slangsim_period_count(run); p++)
    printf(" %g(%g)%s", slangsim_to_time(run, slangsim_period_at(run, p)->start),
           slangsim_to_time(run, slangsim_period_at(run, p)->measured), p + 1 < slangsim_period_count(run) ? "" : "\n");
  for (size_t i = 0; i < slangsim_metric_count(run); i++) {
    const slangsim_metric *metric = slangsim_metric_at(run, i);
    if (!slangsim_name_matches(pattern, metric->name)) continue;
    printf("%s%s %.12g", i < slangsim_result_count(run) ? "result " : "", metric->name, metric->value);
    for (size_t p = 0; p < slangsim_period_count(run); p++) printf(" | %.6g", slangsim_period_at(run, p)->values[i]);
    puts("");
  }
}

int main(int count, char **words) {
  run = slangsim_create(&slangsim_main_model);
  slangsim_on_diagnostic(run, print_diagnostic, NULL);
  slangsim_ticks until = SLANGSIM_FOREVER, warmup = 0;
  const char *shown = "*";
  bool things = false;
  for (char **word = words + 1; word < words + count;) {
    const char *option = *word++;
    if (!strcmp(option, "until")) until = ticks_of(*word++);
    if (!strcmp(option, "warmup")) slangsim_set_warmup(run, warmup = ticks_of(*word++));
    if (!strcmp(option, "request")) slangsim_request_metrics(run, *word++);
    if (!strcmp(option, "show")) shown = *word++;
    if (!strcmp(option, "period")) {
      if (!slangsim_set_period(run, ticks_of(word[0]), ticks_of(word[1]))) puts("refused");
      word += 2;
    }
    if (!strcmp(option, "rows")) {
      rows_left = (int)strtol(*word++, NULL, 10);
      slangsim_on_row(run, print_row, NULL);
    }
    if (!strcmp(option, "things")) {
      things = true;
      slangsim_keep_distributions(run);
    }
  }
  if (warmup) {
    slangsim_advance(run, warmup);
    slangsim_reset_statistics(run);
  }
  slangsim_advance(run, until);
  const slangsim_status status = slangsim_finish(run);
  if (status == SLANGSIM_STOPPED) puts("stopped");
  if (status == SLANGSIM_RULED_OUT) printf("ruled out by %s\n", slangsim_unmet_requirement(run)->text);
  print_metrics(shown);
  for (size_t i = 0; i < slangsim_omission_count(run); i++) puts(slangsim_omission_at(run, i));
  if (things) slangsim_visit_things(run, print_thing, NULL);
  slangsim_destroy(run);
}
