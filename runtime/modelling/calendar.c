#include "modelling/calendar.h"

#include "modelling/eviction.h"
#include "modelling/requests.h"

#include <string.h>

/* Periods with no small common multiple are rehearsed for this many steps. */
enum { MOST_STEPS_REHEARSED = 1 << 21 };

static slrt_follower *first_follower(const slangsim_run *run) { return (slrt_follower *)run->calendar.followers.first; }
static slrt_follower *follower_after(const slrt_follower *follower) { return (slrt_follower *)follower->node.next; }

static slangsim_ticks earlier(slangsim_ticks a, slangsim_ticks b) { return a < b ? a : b; }

/* Finds each follower's first step after now. */
static void plan_steps(slangsim_run *run) {
  run->calendar.next_step = SLANGSIM_FOREVER;
  for (slrt_follower *each = first_follower(run); each; each = follower_after(each)) {
    if (each->next_step <= run->now) each->next_step = slrt_step_after(each->schedule, run->now);
    run->calendar.next_step = earlier(run->calendar.next_step, each->next_step);
  }
}

slrt_follower *slrt_follow(slangsim_run *run, slrt_schedule *schedule) {
  slrt_follower *follower = slrt_allocate(run, sizeof *follower);
  *follower = (slrt_follower){.schedule = schedule, .next_step = slrt_step_after(schedule, run->now)};
  slrt_rank_last(run, &follower->node, 0);
  slrt_queue_add(run, &run->calendar.followers, &follower->node);
  run->calendar.next_step = earlier(run->calendar.next_step, follower->next_step);
  run->limit = earlier(run->limit, follower->next_step);
  return follower;
}

void slrt_unfollow(slangsim_run *run, slrt_follower **follower) {
  if (!*follower) return;
  slrt_queue_remove(run, &run->calendar.followers, &(*follower)->node);
  if ((*follower)->resource) slrt_release(run, (*follower)->schedule);
  slrt_free(run, *follower, sizeof **follower);
  *follower = NULL;
}

/* ---- Shifts ---- */

static slrt_shift_end shift_end_named(slangsim_run *run, const char *name, slrt_where where) {
  static const char *const names[] = {[SLRT_FINISH] = "finish", [SLRT_PAUSE] = "pause", [SLRT_RELIEVE] = "relieve"};
  for (size_t i = 0; i < sizeof names / sizeof *names; i++)
    if (strcmp(name, names[i]) == 0) return (slrt_shift_end)i;
  slrt_fail(run, where, "'shift_end' must be \"finish\", \"pause\" or \"relieve\", but is \"%s\"", name);
}

slrt_resource *slrt_scheduled_resource(slangsim_run *run, slrt_schedule *capacity, const slrt_string *shift_end,
                                       slrt_string *name, slrt_where where) {
  if (capacity->fraction || slrt_highest_from(capacity, 0) > INT32_MAX) {
    slrt_note(run, slrt_site_of(where), "the resource is made here");
    slrt_fail(run, capacity->component.site,
              "a resource's capacity must be a whole number that fits an int, but this schedule has the value %.15g",
              capacity->fraction ? capacity->fraction : slrt_highest_from(capacity, 0));
  }
  slrt_resource *resource = slrt_resource_make(run, (int32_t)slrt_value_at(capacity, run->now), name, where);
  slrt_retain(capacity);
  resource->follower = slrt_follow(run, capacity);
  resource->follower->resource = resource;
  resource->follower->shift_end = shift_end_named(run, slrt_chars(shift_end), where);
  return resource;
}

int32_t slrt_greatest_capacity(const slangsim_run *run, const slrt_resource *resource) {
  const double highest = resource->follower ? slrt_highest_from(resource->follower->schedule, run->now) : 0;
  return highest > resource->rated ? (int32_t)highest : resource->rated;
}

static void change_shift(slangsim_run *run, const slrt_follower *follower) {
  slrt_resource *resource = follower->resource;
  const uint32_t site = resource->component.site;
  slrt_unsettle(run, &resource->component);
  resource->rated = (int32_t)slrt_value_at(follower->schedule, run->now);
  if (slrt_is_observed(run))
    slrt_observe_component(run, SLANGSIM_SHIFT, NULL, &resource->component, resource->rated, site);
  if (follower->shift_end == SLRT_RELIEVE) slrt_relieve_holders(run, resource);
  slrt_update_capacity(run, resource);
  if (follower->shift_end == SLRT_PAUSE) slrt_evict_beyond_capacity(run, resource, site);
}

/* Nobody is served until all have stepped, so a joint request sees the new shifts together. */
void slrt_take_steps(slangsim_run *run) {
  for (slrt_follower *each = first_follower(run), *next; each; each = next) {
    const bool is_due = each->next_step == run->now;
    if (is_due && each->resource) change_shift(run, each);
    next = follower_after(each);
    if (!is_due || each->resource) continue;
    slrt_touch(run, each->schedule);
    slrt_unfollow(run, &each->schedule->follower);
  }
  slrt_settle(run);
  plan_steps(run);
}

/* ---- Rehearsing ---- */

static const void *subject_of(const slrt_follower *follower) {
  return follower->resource ? (const void *)follower->resource : follower->schedule;
}

static bool is_awaited(const slangsim_run *run, const slrt_follower *follower) {
  return (follower->resource && follower->resource->requests.first) || slrt_is_watched(run, subject_of(follower));
}

/* SLANGSIM_FOREVER if it is beyond that. */
static slangsim_ticks common_multiple(slangsim_ticks a, slangsim_ticks b) {
  slangsim_ticks divisor = a, multiple;
  for (slangsim_ticks rest = b, next; rest; divisor = rest, rest = next) next = divisor % rest;
  return __builtin_mul_overflow(a / divisor, b, &multiple) ? SLANGSIM_FOREVER : multiple;
}

/* Moves the clock to the next step that anybody awaits. False if that would only repeat what has been rehearsed since
 * `*repeating`, the last step of a schedule that does not repeat. */
static bool go_to_awaited_step(slangsim_run *run, slangsim_ticks *repeating, slangsim_ticks *period) {
  slangsim_ticks next = SLANGSIM_FOREVER;
  for (const slrt_follower *each = first_follower(run); each; each = follower_after(each)) {
    const slrt_schedule *schedule = each->schedule;
    if (!is_awaited(run, each)) continue;
    next = earlier(next, slrt_step_after(schedule, run->now));
    if (schedule->period != SLANGSIM_FOREVER)
      *period = common_multiple(*period, schedule->period);
    else if (schedule->steps[schedule->count - 1].start > *repeating)
      *repeating = schedule->steps[schedule->count - 1].start;
  }
  run->now = next;
  return next != SLANGSIM_FOREVER && next - *repeating <= *period;
}

/* Sets only what decides who is served, and what conditions read. */
static void pretend_shift(const slangsim_run *run, const slrt_follower *follower) {
  slrt_resource *resource = follower->resource;
  slrt_derive_capacity(resource, (int32_t)slrt_value_at(follower->schedule, run->now),
                       follower->shift_end == SLRT_RELIEVE ? resource->in_use : 0);
}

/* A job that holds on when nothing is left to happen is endless, and would only come back for its units. */
static bool would_preempt(const slrt_follower *follower) {
  const slrt_resource *resource = follower->resource;
  return follower->shift_end == SLRT_PAUSE && resource->requests.first && resource->in_use > resource->room &&
         resource->holders->role != SLRT_JOB_HOLD;
}

static bool would_serve(slangsim_run *run, const slrt_watchers *watchers) {
  for (const slrt_follower *each = first_follower(run); each; each = follower_after(each))
    if (each->resource && each->next_step <= run->now) pretend_shift(run, each);
  for (const slrt_follower *each = first_follower(run); each; each = follower_after(each))
    if (each->resource && (slrt_next_to_serve(run, each->resource) || would_preempt(each))) return true;
  return slrt_rehearse_conditions(run, watchers);
}

bool slrt_steps_could_serve(slangsim_run *run) {
  const slangsim_ticks now = run->now;
  if (now < run->calendar.needed_until) return true;
  slrt_watchers watchers = {0};
  for (const slrt_follower *each = first_follower(run); each; each = follower_after(each))
    slrt_list_watchers(run, subject_of(each), &watchers);

  bool serves = false;
  slangsim_ticks repeating = now, period = 1;
  for (int steps = 0; !serves && steps < MOST_STEPS_REHEARSED && go_to_awaited_step(run, &repeating, &period); steps++)
    serves = would_serve(run, &watchers);
  if (serves) run->calendar.needed_until = run->now;

  run->now = now;
  for (slrt_follower *each = first_follower(run); each; each = follower_after(each)) {
    if (each->resource) slrt_derive_capacity(each->resource, each->resource->rated, each->resource->relieved);
    each->next_step = now;
  }
  plan_steps(run);
  slrt_end_rehearsal(run, &watchers);
  return serves;
}
