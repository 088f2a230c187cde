#include "modelling/schedule.h"

#include "core/clock.h"
#include "modelling/calendar.h"
#include "random/continuous.h"
#include "values/array.h"

#include <math.h>

/* ---- Making ---- */

static void clear_schedule(slangsim_run *run, slrt_component *component) {
  slrt_schedule *schedule = (slrt_schedule *)component;
  slrt_unfollow(run, &schedule->follower);
  slrt_free(run, schedule->steps, (schedule->count + 1) * sizeof *schedule->steps);
}

static const slrt_component_class schedule_class = {
    .type_name = "schedule", .kind = SLRT_SCHEDULE, .size = sizeof(slrt_schedule), .clear = clear_schedule};

static double number_in(const slrt_array *numbers, size_t index) {
  const slrt_value value = slrt_element(numbers, (int64_t)index);
  return slrt_element_kind(numbers) == SLRT_FLOAT ? slrt_to_float(value) : (double)(int64_t)value;
}

static slrt_schedule *make_steps(slangsim_run *run, size_t count, slrt_where where) {
  slrt_schedule *schedule = slrt_component_make(run, &schedule_class, 0, where);
  schedule->count = count;
  schedule->steps = slrt_allocate_zeroed(run, slrt_bounded_size(((uint64_t)count + 1) * sizeof *schedule->steps));
  return schedule;
}

static slrt_schedule *make_from_values(slangsim_run *run, const slrt_array *values, slrt_where where) {
  if (!values->length) slrt_fail(run, where, "a schedule needs at least one value, but its array is empty");
  slrt_schedule *schedule = make_steps(run, (size_t)values->length, where);
  for (size_t i = 0; i < schedule->count; i++) {
    const double value = schedule->steps[i].value = number_in(values, i);
    if (!(value >= 0 && value < INFINITY))
      slrt_fail(run, where, "a schedule's values must be finite and not negative, but the one at index %zu is %g", i,
                value);
    if (!schedule->fraction && value != floor(value)) schedule->fraction = value;
  }
  for (slrt_step *step = schedule->steps + schedule->count; step != schedule->steps; step--)
    step[-1].highest = fmax(step[-1].value, step->highest);
  return schedule;
}

/* The steps before it have ended. */
static void end_step(slrt_schedule *schedule, size_t index, slangsim_ticks end) {
  slrt_step *step = &schedule->steps[index];
  step[1].start = end;
  step[1].area = step->area + step->value * (double)(end - step->start);
  schedule->period = end;
}

/* `time` is above zero. */
static void end_step_at(slangsim_run *run, slrt_schedule *schedule, size_t index, double time, slrt_where where) {
  slangsim_ticks end;
  if (!slangsim_to_ticks(run, time, &end))
    slrt_fail(
        run, where,
        "the schedule's time %g is past the clock's end at %g; a coarser --resolution makes the clock last longer",
        time, slrt_to_time(run, SLANGSIM_FOREVER));
  if (end <= schedule->steps[index].start)
    slrt_fail(run, where,
              "the schedule's step at index %zu is shorter than the clock's tick of %g; use a finer --resolution",
              index, slrt_to_time(run, 1));
  end_step(schedule, index, end);
}

slrt_schedule *slrt_schedule_every(slangsim_run *run, const slrt_array *values, double every, slrt_where where) {
  slrt_require(run, SLRT_POSITIVE, "schedule", "every", every, where);
  slrt_schedule *schedule = make_from_values(run, values, where);
  for (size_t i = 0; i < schedule->count; i++) end_step_at(run, schedule, i, (double)(i + 1) * every, where);
  return schedule;
}

slrt_schedule *slrt_schedule_at(slangsim_run *run, const slrt_array *values, const slrt_array *at, double repeat,
                                slrt_where where) {
  slrt_schedule *schedule = make_from_values(run, values, where);
  if (at->length != values->length)
    slrt_fail(run, where, "a schedule needs one time for each value, but 'values' has %d and 'at' has %d",
              values->length, at->length);
  if (number_in(at, 0) != 0) slrt_fail(run, where, "a schedule's first time must be 0, but is %g", number_in(at, 0));
  const size_t last = schedule->count - 1;
  for (size_t i = 0; i < last; i++) {
    const double start = number_in(at, i), end = number_in(at, i + 1);
    if (!(end > start))
      slrt_fail(run, where, "a schedule's times must rise, but %g at index %zu follows %g", end, i + 1, start);
    end_step_at(run, schedule, i, end, where);
  }
  if (repeat == 0)
    end_step(schedule, last, SLANGSIM_FOREVER);
  else if (repeat > number_in(at, last))
    end_step_at(run, schedule, last, repeat, where);
  else
    slrt_fail(run, where, "a schedule can repeat only after its last time, %g, but 'repeat' is %g", number_in(at, last),
              repeat);
  return schedule;
}

slrt_schedule *slrt_schedule_of_zero(slangsim_run *run, slrt_where where) {
  slrt_schedule *schedule = make_steps(run, 1, where);
  end_step(schedule, 0, SLANGSIM_FOREVER);
  return schedule;
}

/* ---- Reading ---- */

/* The last step that begins within both bounds. */
static const slrt_step *last_step_by(const slrt_schedule *schedule, slangsim_ticks start, double area) {
  const slrt_step *step = schedule->steps;
  for (size_t left = schedule->count; left > 1; left -= left / 2)
    if (step[left / 2].start <= start && step[left / 2].area <= area) step += left / 2;
  return step;
}

static const slrt_step *step_at(const slrt_schedule *schedule, slangsim_ticks time) {
  return last_step_by(schedule, time % schedule->period, INFINITY);
}

double slrt_value_at(const slrt_schedule *schedule, slangsim_ticks time) { return step_at(schedule, time)->value; }

double slrt_highest_from(const slrt_schedule *schedule, slangsim_ticks time) {
  return step_at(schedule, schedule->period == SLANGSIM_FOREVER ? time : 0)->highest;
}

slangsim_ticks slrt_step_after(const slrt_schedule *schedule, slangsim_ticks time) {
  const slangsim_ticks left = step_at(schedule, time)[1].start - time % schedule->period;
  return left < SLANGSIM_FOREVER - time ? time + left : SLANGSIM_FOREVER;
}

double slrt_schedule_amount(slangsim_run *run, slrt_schedule *schedule) {
  if (run->watches.recording && !schedule->follower) schedule->follower = slrt_follow(run, schedule);
  return slrt_value_at(schedule, run->now);
}

/* The ticks from `from`, within a step, in which it gives this area. The result does not round into the next step,
 * whose rate may be zero. */
static double ticks_within(const slrt_step *step, slangsim_ticks from, double area) {
  const double ticks = area / step->value;
  return step[1].start == SLANGSIM_FOREVER ? ticks : fmin(ticks, (double)(step[1].start - 1 - from));
}

/* Inverts the integral of the rate: the arrival comes when that has grown by an exponential draw. */
double slrt_next_arrival(slangsim_run *run, const slrt_schedule *rates, double per, slrt_stream *stream,
                         slrt_where where) {
  slrt_require(run, SLRT_POSITIVE, "next_arrival", "per", per, where);
  const double area = slrt_exponential(run, per, stream, where) * run->tick_scale;
  const slangsim_ticks from = run->now % rates->period;
  const slrt_step *step = step_at(rates, from);
  const double rest = step->value * (double)(step[1].start - from);
  if (area < rest) return ticks_within(step, from, area) / run->tick_scale;

  const double whole = rates->steps[rates->count].area, goal = step[1].area + (area - rest);
  if (whole == 0 || (rates->period == SLANGSIM_FOREVER && goal >= whole)) return INFINITY;
  const double part = fmod(goal, whole), periods = round((goal - part) / whole);
  step = last_step_by(rates, SLANGSIM_FOREVER, part);
  const double to_step = periods * (double)rates->period + (double)(step->start - from);
  return (to_step + ticks_within(step, step->start, part - step->area)) / run->tick_scale;
}
