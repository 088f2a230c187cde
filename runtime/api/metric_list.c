#include "api/metric_list.h"

#include "statistics/periods.h"
#include "statistics/probes.h"
#include "statistics/study.h"
#include "statistics/things.h"
#include "values/string.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct slrt_metric_request {
  struct slrt_metric_request *next;
  char pattern[];
} slrt_metric_request;

typedef struct slrt_reported {
  slangsim_metric metric;
  slangsim_metric_parts parts;
  const slrt_component *component; /* null for a result */
  slrt_metric_id id;
} slrt_reported;

/* ---- Asking for further metrics ---- */

bool slangsim_name_matches(const char *pattern, const char *name) {
  /* After a mismatch, only the latest star need take one more character. */
  const char *after_star = NULL, *retry = NULL;
  while (*name) {
    if (*pattern == '*') {
      after_star = ++pattern;
      retry = name;
    } else if (*pattern == *name) {
      pattern++, name++;
    } else if (after_star) {
      pattern = after_star;
      name = ++retry;
    } else {
      return false;
    }
  }
  return !pattern[strspn(pattern, "*")];
}

/* Whether a pattern could match this metric of some thing. */
static bool could_match(const char *pattern, slrt_metric_id id) {
  const char *dot = strrchr(pattern, '.'), *star = strrchr(pattern, '*');
  return (star || dot) && slangsim_name_matches(dot && (!star || dot > star) ? dot + 1 : star, slrt_metric_name(id));
}

static void add_request(slangsim_run *run, void *argument) {
  const char *pattern = *(const char **)argument;
  slrt_metric_request *request = slrt_allocate(run, sizeof *request + strlen(pattern) + 1);
  request->next = run->results.requests;
  memcpy(request->pattern, pattern, strlen(pattern) + 1);
  run->results.requests = request;
  for (slrt_metric_id id = 0; id < SLRT_METRICS; id++)
    run->results.further_metrics |= (unsigned)could_match(pattern, id) << id;
}

bool slangsim_request_metrics(slangsim_run *run, const char *pattern) {
  return !run->started && slrt_guard(run, add_request, (void *)&pattern);
}

static bool is_requested(const slangsim_run *run, const char *name) {
  for (const slrt_metric_request *request = run->results.requests; request; request = request->next)
    if (slangsim_name_matches(request->pattern, name)) return true;
  return false;
}

/* ---- Taking the metrics ---- */

static void add_metric(slangsim_run *run, slrt_reported reported) {
  slrt_results *results = &run->results;
  results->metrics =
      slrt_grow_list(run, results->metrics, results->metric_count, &results->metric_capacity, sizeof reported);
  results->metrics[results->metric_count++] = reported;
}

static slrt_string *metric_name(slangsim_run *run, const slrt_string *thing, const char *statistic) {
  slrt_string *name = slrt_string_reserve(run, slrt_string_size(thing) + 1 + strlen(statistic), 0);
  stpcpy(stpcpy(stpcpy(name->bytes, slrt_chars(thing)), "."), statistic);
  return name;
}

static void add_metrics_of(slangsim_run *run, const slrt_things *things, const slrt_thing *thing, bool further) {
  const slrt_kind kind = thing->component->header.kind;
  const slrt_metric_set metrics =
      further ? slrt_further_metrics(kind) & run->results.further_metrics : slrt_usual_metrics(kind);
  if (!metrics) return;
  const slrt_digest digest = slrt_digest_of(run, thing->component, metrics);
  const bool is_part = thing->group == SLANGSIM_METRIC_KEYED;
  for (slrt_metric_id id = 0; id < SLRT_METRICS; id++) {
    if (!slrt_has_metric(metrics, id)) continue;
    const slrt_string *name = metric_name(run, thing->name, slrt_metric_name(id));
    if (further && !is_requested(run, name->bytes)) continue;
    const slrt_result *rival = slrt_find_result(run, name);
    if (rival) slrt_fail(run, rival->site, "there is a metric '%s' already; give the result another name", name->bytes);
    const slangsim_metric_parts parts = {.group = further ? SLANGSIM_METRIC_FURTHER : thing->group,
                                         .thing = slrt_chars(is_part ? things->items[thing->whole].name : thing->name),
                                         .statistic = slrt_metric_name(id),
                                         .key = is_part ? slrt_chars(thing->key) : NULL,
                                         .key_rank = thing->key_rank,
                                         .is_total = slrt_metric_is_total(id)};
    add_metric(run, (slrt_reported){{name->bytes, slrt_metric_of(run, &digest, id)}, parts, thing->component, id});
  }
}

static int compare_starts(const void *left, const void *right) {
  const slangsim_period *a = left, *b = right;
  return (a->start > b->start) - (a->start < b->start);
}

static void take_periods(slangsim_run *run, slrt_things *things) {
  slrt_results *results = &run->results;
  slrt_close_period(run);
  for (size_t i = 0; i < things->count; i++)
    if (!slrt_has_periods(run, things->items[i].component))
      slrt_note_omission(run, things, "", things->items[i].name,
                         " is not reported by period, since main did not hold it from the start; give it a name=");
  const size_t count = slrt_period_count(run);
  slangsim_period *periods = slrt_allocate(run, count * sizeof *periods);
  for (size_t period = 0; period < count; period++) {
    double *values = slrt_reallocate(run, NULL, 0, results->metric_count * sizeof *values);
    for (size_t i = 0; i < results->metric_count; i++) {
      const slrt_reported *reported = &results->metrics[i];
      values[i] = reported->component ? slrt_period_metric(run, reported->component, period, reported->id) : NAN;
    }
    periods[period] = slrt_period_at(run, period);
    periods[period].values = values;
  }
  qsort(periods, count, sizeof *periods, compare_starts);
  results->metrics_by_period = periods;
}

void slrt_take_metrics(slangsim_run *run) {
  slrt_results *results = &run->results;
  for (size_t i = 0; i < results->probe_count; i++) {
    const slrt_probe *probe = &results->probes[i];
    if (probe->variable && !probe->variable->is_fixed) slrt_claim_variable_name(run, probe);
  }
  for (size_t i = 0; i < results->answer_count; i++) {
    const char *name = results->answers[i].name->bytes;
    add_metric(run, (slrt_reported){.metric = {name, results->answers[i].value},
                                    .parts = {.group = SLANGSIM_METRIC_RESULT, .thing = name, .statistic = ""}});
  }
  slrt_things things = slrt_find_things(run);
  for (size_t i = 0; i < things.count; i++) add_metrics_of(run, &things, &things.items[i], false);
  for (size_t i = 0; results->requests && i < things.count; i++) add_metrics_of(run, &things, &things.items[i], true);
  if (results->period_length) take_periods(run, &things);
  results->omissions = things.omissions;
}

/* ---- Reading them ---- */

size_t slangsim_metric_count(const slangsim_run *run) {
  return run->status == SLANGSIM_FAILED ? 0 : run->results.metric_count;
}

const slangsim_metric *slangsim_metric_at(const slangsim_run *run, size_t index) {
  return index < slangsim_metric_count(run) ? &run->results.metrics[index].metric : NULL;
}

const slangsim_metric_parts *slangsim_metric_parts_at(const slangsim_run *run, size_t index) {
  return index < slangsim_metric_count(run) ? &run->results.metrics[index].parts : NULL;
}

size_t slangsim_result_count(const slangsim_run *run) {
  return slangsim_metric_count(run) ? run->results.answer_count : 0;
}

size_t slangsim_omission_count(const slangsim_run *run) {
  return run->results.omissions ? (size_t)run->results.omissions->length : 0;
}

const char *slangsim_omission_at(const slangsim_run *run, size_t index) {
  return index < slangsim_omission_count(run) ? ((slrt_string **)run->results.omissions->elements)[index]->bytes : NULL;
}

size_t slangsim_period_count(const slangsim_run *run) {
  return run->results.metrics_by_period ? slrt_period_count(run) : 0;
}

const slangsim_period *slangsim_period_at(const slangsim_run *run, size_t index) {
  return index < slangsim_period_count(run) ? &run->results.metrics_by_period[index] : NULL;
}
