#include "statistics/study.h"

#include "values/map.h"
#include "values/string.h"

#include <math.h>
#include <string.h>

static slrt_result *find_result(const slrt_results *results, const slrt_string *name) {
  const slrt_value number =
      results->answer_numbers ? slrt_map_get_or(results->answer_numbers, slrt_from_pointer(name), 0) : 0;
  return number ? &results->answers[number - 1] : NULL;
}

const slrt_result *slrt_find_result(const slangsim_run *run, const slrt_string *name) {
  return find_result(&run->results, name);
}

/* Params and the replication's number stand beside the results in tables. */
static void check_name(slangsim_run *run, const char *name, slrt_where where) {
  if (!*name) slrt_fail(run, where, "a result needs a name");
  bool is_taken = strcmp(name, "replication") == 0;
  for (size_t i = 0; i < run->model->param_count; i++) is_taken |= strcmp(name, run->model->params[i].name) == 0;
  if (is_taken) slrt_fail(run, where, "the results already have a column '%s'; give this one another name", name);
}

static slrt_result *add_result(slangsim_run *run, slrt_string *name, slrt_where where) {
  check_name(run, slrt_chars(name), where);
  slrt_results *results = &run->results;
  if (!results->answer_numbers) results->answer_numbers = slrt_map_make(run, SLRT_STRING, SLRT_LONG);
  results->answers =
      slrt_grow_list(run, results->answers, results->answer_count, &results->answer_capacity, sizeof(slrt_result));
  slrt_result *result = &results->answers[results->answer_count++];
  *result = (slrt_result){.name = name, .site = slrt_site_of(where)};
  slrt_map_set(run, results->answer_numbers, slrt_from_pointer(name), results->answer_count);
  return result;
}

void slrt_set_result(slangsim_run *run, slrt_string *name, double value, slrt_where where) {
  if (isinf(value)) slrt_fail(run, where, "the result '%s' cannot be an infinity", slrt_chars(name));
  slrt_result *result = find_result(&run->results, name);
  (result ? result : add_result(run, name, where))->value = value;
}

void slrt_require_candidate(slangsim_run *run, bool condition, slrt_where where) {
  if (condition) return;
  if (run->now > 0)
    slrt_fail(run, where, "'%s' is false, and only at time 0 can 'require' rule a scenario out",
              run->model->sites[slrt_site_of(where)].text);
  run->results.unmet_requirement = slrt_site_of(where);
  slrt_leave(run, SLANGSIM_RULED_OUT);
}

static const slangsim_run *real_run(const slangsim_run *run) { return run->real ? run->real : run; }

int32_t slrt_replication(slangsim_run *run, slrt_where where) {
  const uint64_t replication = real_run(run)->replication;
  if (replication > INT32_MAX) slrt_fail(run, where, "the number of this replication is too large for an 'int'");
  return (int32_t)replication;
}

double slrt_warmup_time(slangsim_run *run) { return slrt_to_time(run, real_run(run)->results.warmup); }
