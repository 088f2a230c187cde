/* The public functions that describe a model, and that make a run and set it up. */
#include "modelling/calendar.h"
#include "modelling/signal.h"
#include "scheduler/parallel.h"
#include "statistics/metrics.h"
#include "values/checks.h"
#include "values/parse.h"
#include "values/text.h"

#include <string.h>

const char *slangsim_model_name(const slangsim_model *model) { return model->name; }
const char *slangsim_model_hash(const slangsim_model *model) { return model->hash; }
const char *slangsim_model_options(const slangsim_model *model) { return model->options; }
const char *slangsim_model_folder(const slangsim_model *model) { return model->folder; }
unsigned slangsim_model_abilities(const slangsim_model *model) { return model->abilities; }
size_t slangsim_param_count(const slangsim_model *model) { return model->param_count; }

const slangsim_param *slangsim_param_at(const slangsim_model *model, size_t index) {
  return index < model->param_count ? &model->params[index] : NULL;
}

const char *slangsim_param_member(const slangsim_model *model, size_t index, size_t member) {
  const slrt_type *type = model->param_types[index].type;
  return member < type->member_count ? type->members[member].name : NULL;
}

double slangsim_param_bound(const slangsim_model *model, size_t index, bool high) {
  const slrt_param_type *param = &model->param_types[index];
  const slrt_value bound = high ? param->high : param->low;
  return param->type->kind == SLRT_FLOAT ? slrt_to_float(bound) : (double)(int64_t)bound;
}

size_t slangsim_table_count(const slangsim_model *model) { return model->table_count; }

const slangsim_table *slangsim_table_at(const slangsim_model *model, size_t index) {
  return index < model->table_count ? &model->tables[index] : NULL;
}

slangsim_run *slangsim_create(const slangsim_model *model) {
  slangsim_run *run = model->abi_version == SLRT_ABI_VERSION ? slrt_run_make(model) : NULL;
  if (run)
    run->modelling =
        (slrt_modelling_hooks){slrt_publish_signals, slrt_abandon_holds, slrt_take_steps, slrt_steps_could_serve};
  return run;
}

void slangsim_destroy(slangsim_run *run) {
  if (!run) return;
  slrt_free_shadows(run);
  slrt_run_free(run);
}

void slangsim_set_seed(slangsim_run *run, uint64_t seed, uint64_t replication) {
  run->seed = seed;
  run->replication = replication;
}

void slangsim_set_step_limit(slangsim_run *run, uint64_t steps) { run->step_limit = steps ? steps : 1; }
void slangsim_set_warmup(slangsim_run *run, slangsim_ticks warmup) { run->results.warmup = warmup; }

uint64_t slangsim_seed(const slangsim_run *run) { return run->seed; }
uint64_t slangsim_replication(const slangsim_run *run) { return run->replication; }
slangsim_ticks slangsim_warmup(const slangsim_run *run) { return run->results.warmup; }

void slangsim_keep_distributions(slangsim_run *run) {
  if (!run->started) run->results.further_metrics |= slrt_further_metrics(SLRT_LEVEL);
}

bool slangsim_set_period(slangsim_run *run, slangsim_ticks length, slangsim_ticks cycle) {
  if (run->started || length <= 0 || cycle < 0 || cycle % length || cycle / length > SLANGSIM_MOST_PERIODS)
    return false;
  run->results.period_length = length;
  run->results.period_cycle = cycle;
  return true;
}

typedef struct param_access {
  size_t index;
  const char *text;
  bool parsed;
} param_access;

static void parse_param(slangsim_run *run, void *argument) {
  param_access *access = argument;
  slrt_value value;
  access->parsed = slrt_parse(run, access->text, run->model->param_types[access->index].type, &value) &&
                   slrt_is_in_range(run->model, access->index, value);
  if (access->parsed) run->params[access->index] = (slrt_param_setting){true, value};
}

slangsim_param_result slangsim_set_param(slangsim_run *run, const char *name, const char *value) {
  for (size_t i = 0; i < run->model->param_count; i++) {
    if (strcmp(run->model->params[i].name, name) != 0) continue;
    param_access access = {.index = i, .text = value};
    slrt_guard(run, parse_param, &access);
    return access.parsed ? SLANGSIM_PARAM_SET : SLANGSIM_PARAM_BAD_VALUE;
  }
  return SLANGSIM_PARAM_UNKNOWN;
}

static void print_param(slangsim_run *run, void *argument) {
  param_access *access = argument;
  run->text.size = 0;
  slrt_text_value(run, run->params[access->index].value, run->model->param_types[access->index].type, true);
  access->text = slrt_chars(slrt_text_take(run));
}

const char *slangsim_param_value(slangsim_run *run, size_t index) {
  if (index >= run->model->param_count || !run->params[index].is_set) return NULL;
  param_access access = {.index = index};
  slrt_guard(run, print_param, &access);
  return access.text;
}

void slangsim_on_output(slangsim_run *run, slangsim_output_fn *callback, void *user) {
  run->host.output = callback;
  run->host.output_user = user;
}

void slangsim_on_diagnostic(slangsim_run *run, slangsim_diagnostic_fn *callback, void *user) {
  run->host.diagnostic = callback;
  run->host.diagnostic_user = user;
}

void slangsim_on_frame(slangsim_run *run, slangsim_frame_fn *callback, void *user) {
  run->host.frame = callback;
  run->host.frame_user = user;
}

void slangsim_on_column(slangsim_run *run, slangsim_column_fn *callback, void *user) {
  run->host.column = callback;
  run->host.column_user = user;
}

void slangsim_on_sheet(slangsim_run *run, slangsim_sheet_fn *callback, void *user) {
  run->host.sheet = callback;
  run->host.sheet_user = user;
}

void slangsim_on_row(slangsim_run *run, slangsim_row_fn *callback, void *user) {
  run->host.row = callback;
  run->host.row_user = user;
}

void slangsim_on_event(slangsim_run *run, slangsim_event_fn *callback, void *user) {
  run->host.event = callback;
  run->host.event_user = user;
}

void slangsim_set_parallel(slangsim_run *run, size_t cores, slangsim_parallel_fn *callback, void *user) {
  run->host.cores = cores;
  run->host.parallel = callback;
  run->host.parallel_user = user;
}
