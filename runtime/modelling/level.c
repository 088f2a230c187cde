/* A put is a change above zero and a get is one below, so one piece of code serves both. */
#include "modelling/level.h"

#include "scheduler/waiting.h"
#include "scheduler/watch.h"
#include "statistics/gauge.h"
#include "statistics/probes.h"
#include "statistics/series.h"

#include <math.h>

struct slrt_level {
  slrt_component component;
  double capacity;
  slrt_series amount;
  slrt_queue getters, putters;
  slrt_component *gauge; /* follows the amount, if its distribution or its periods are asked for */
};

/* Three gets of 0.1 must empty a level of 0.3, so a change may overshoot by this part of itself. */
static const double ROUNDING_ALLOWANCE = 1e-9;

static bool can_change(const slrt_level *level, double change) {
  const double after = level->amount.value + change * (1 - ROUNDING_ALLOWANCE);
  return after >= 0 && after <= level->capacity;
}

SLRT_ASIDE static void update_gauge(slangsim_run *run, slrt_level *level) {
  slrt_gauge_record(run, (slrt_gauge *)level->gauge, level->amount.value, 0);
}

static void apply(slangsim_run *run, slrt_level *level, double change, const slrt_process *process, uint32_t site) {
  slrt_series_set(&level->amount, run->now, fmin(fmax(level->amount.value + change, 0), level->capacity));
  if (SLRT_UNLIKELY(level->gauge)) update_gauge(run, level);
  if (slrt_is_observed(run))
    slrt_observe_component(run, signbit(change) ? SLANGSIM_GET : SLANGSIM_PUT, process, &level->component, fabs(change),
                           site);
  slrt_touch(run, level);
  if (slrt_level_waiting(level)) slrt_unsettle(run, &level->component);
}

static void serve_head(slangsim_run *run, slrt_level *level, slrt_queue *queue) {
  slrt_waiter *head = slrt_first_eligible(run, queue);
  if (!head || !can_change(level, slrt_to_float(head->value))) return;
  slrt_grant(run, head);
  apply(run, level, slrt_to_float(head->value), head->process, head->site);
}

/* A change unsettles the level again, so this repeats for as long as anyone is served. */
static void serve(slangsim_run *run, slrt_component *component) {
  slrt_level *level = (slrt_level *)component;
  serve_head(run, level, &level->getters);
  serve_head(run, level, &level->putters);
}

static void withdraw(slangsim_run *run, slrt_waiter *waiter) {
  slrt_touch(run, waiter->component);
  slrt_unsettle(run, waiter->component);
}

static bool undo(slangsim_run *run, slrt_waiter *waiter) {
  slrt_level *level = (slrt_level *)waiter->component;
  const double reverse = -slrt_to_float(waiter->value);
  if (!can_change(level, reverse)) return false;
  apply(run, level, reverse, waiter->process, waiter->site);
  return true;
}

static bool change_now(slangsim_run *run, slrt_level *level, slrt_queue *queue, double amount, double sign,
                       double priority, slrt_where where) {
  if (!(amount >= 0) || isinf(amount))
    slrt_fail(run, where, "the amount must be a number from zero up, but is %g", amount);
  if (amount * (1 - ROUNDING_ALLOWANCE) > level->capacity)
    slrt_fail(run, where, "this would wait for ever: %g is more than the capacity of '%s', which is %g", amount,
              slrt_component_name(run, &level->component), level->capacity);
  slrt_check_priority(run, priority, where);
  const slrt_waiter *head = slrt_first_eligible(run, queue);
  if ((head && head->node.priority >= priority) || !can_change(level, sign * amount)) return false;
  apply(run, level, sign * amount, run->current, slrt_site_of(where));
  slrt_settle(run);
  return true;
}

bool slrt_level_put_now(slangsim_run *run, slrt_level *level, double amount, double priority, slrt_where where) {
  return change_now(run, level, &level->putters, amount, 1, priority, where);
}

bool slrt_level_get_now(slangsim_run *run, slrt_level *level, double amount, double priority, slrt_where where) {
  return change_now(run, level, &level->getters, amount, -1, priority, where);
}

void slrt_level_put_later(slangsim_run *run, slrt_level *level, double amount, double priority, uint32_t choice,
                          slrt_where where) {
  static const slrt_wait_kind putting = {"put", withdraw, undo};
  slrt_enlist(run, &putting, &level->component, &level->putters, priority, choice, where)->value =
      slrt_from_float(amount);
  slrt_touch(run, level);
}

void slrt_level_get_later(slangsim_run *run, slrt_level *level, double amount, double priority, uint32_t choice,
                          slrt_where where) {
  static const slrt_wait_kind getting = {"get", withdraw, undo};
  slrt_enlist(run, &getting, &level->component, &level->getters, priority, choice, where)->value =
      slrt_from_float(-amount);
  slrt_touch(run, level);
}

double slrt_level_amount(const slrt_level *level) { return level->amount.value; }
double slrt_level_capacity(const slrt_level *level) { return level->capacity; }
int32_t slrt_level_waiting(const slrt_level *level) { return (int32_t)(level->getters.count + level->putters.count); }

static void restart(slangsim_run *run, slrt_component *component) {
  slrt_series_restart(&((slrt_level *)component)->amount, run->now);
}

static void clear(slangsim_run *run, slrt_component *component) { slrt_release(run, ((slrt_level *)component)->gauge); }

static void measure(slangsim_run *run, slrt_component *component, slrt_metric_set metrics, slrt_digest *digest) {
  const slrt_level *level = (const slrt_level *)component;
  if (level->gauge) *digest = slrt_digest_of(run, level->gauge, metrics);
  slrt_measure_amount(&level->amount, run->now, digest);
}

static void close_period(slangsim_run *run, slrt_component *component, slrt_book *book) {
  slrt_component *gauge = ((slrt_level *)component)->gauge;
  gauge->class_->close_period(run, gauge, book);
}

static void read(const slangsim_run *run, const slrt_component *component, slangsim_probe *probe) {
  const slrt_level *level = (const slrt_level *)component;
  probe->kind = SLANGSIM_PROBE_LEVEL;
  probe->level = slrt_series_reading(&level->amount, run->now);
  probe->queue.value = slrt_level_waiting(level);
  probe->capacity = level->capacity;
}

static const slrt_component_class level_class = {"level", SLRT_LEVEL, sizeof(slrt_level), clear, serve,
                                                 restart, measure,    close_period,       read};

slrt_level *slrt_level_make(slangsim_run *run, double capacity, double initial, slrt_string *name, slrt_where where) {
  if (!(capacity > 0)) slrt_fail(run, where, "a level's capacity must be above zero, but is %g", capacity);
  if (!(initial >= 0 && initial <= capacity) || isinf(initial))
    slrt_fail(run, where, "a level's initial amount must be from 0 to its capacity of %g, but is %g", capacity,
              initial);
  slrt_level *level = slrt_reported_make(run, &level_class, 0, name, where);
  level->capacity = capacity;
  level->amount.value = initial;
  restart(run, &level->component);
  slrt_observe_size(run, &level->component);
  if (run->results.period_length || slrt_may_ask_for(run, slrt_further_metrics(SLRT_LEVEL))) {
    level->gauge = (slrt_component *)slrt_gauge_make(run, NULL, 0);
    update_gauge(run, level);
  }
  return level;
}
