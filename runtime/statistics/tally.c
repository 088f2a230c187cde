#include "statistics/tally.h"

#include "statistics/periods.h"
#include "statistics/probes.h"
#include "values/checks.h"
#include "values/map.h"

#include <math.h>
#include <string.h>

enum { RECORDS_PER_REVIEW = 4096, MOST_KEYS = 10000 };

static uint64_t count_of(const slrt_tally *tally) { return tally->next_review - tally->until_review; }

/* The sum of the squared distances from the mean. */
static double squares_about_mean(const slrt_tally *tally) {
  const double squares = tally->offset_square_sum - tally->offset_sum * (tally->offset_sum / (double)count_of(tally));
  return squares < 0 ? 0 : squares;
}

/* The origin is the first observation. If that proves to be 64 deviations from the mean, the mean takes its place. */
static void review_origin(slrt_tally *tally) {
  const double squares = squares_about_mean(tally), count = (double)count_of(tally);
  if (tally->offset_square_sum > 64 * 64 * squares) {
    const double mean = tally->origin + tally->offset_sum / count;
    tally->offset_sum -= count * (mean - tally->origin);
    tally->offset_square_sum = squares + tally->offset_sum * (tally->offset_sum / count);
    tally->origin = mean;
  }
}

/* A tally with a twin stops at every observation, so that one without need not test for it. */
static void plan_review(slrt_tally *tally) {
  tally->next_review += tally->until_review = tally->twin ? 1 : RECORDS_PER_REVIEW;
}

void slrt_count_and_review(slangsim_run *run, slrt_tally *tally, double value) {
  slrt_add_to_moments(tally, value);
  plan_review(tally);
  if (count_of(tally) % RECORDS_PER_REVIEW == 0) review_origin(tally);
  if (tally->twin) slrt_tally_record(run, tally->twin, value, 0);
  slrt_touch(run, tally);
}

/* Readies the tally for a value beyond the limit of its scale. */
static void rescale(slangsim_run *run, slrt_tally *tally, double value, slrt_where where) {
  if (!isfinite(value))
    slrt_fail(run, where, "cannot record %s in '%s'", isnan(value) ? "NaN" : "an infinity",
              slrt_component_name(run, &tally->component));
  const slrt_scale scale = slrt_scale_for(fabs(value));
  if (count_of(tally)) {
    const double ratio = scale.factor / tally->scale.factor;
    tally->sum *= ratio;
    tally->origin *= ratio;
    tally->offset_sum *= ratio;
    tally->offset_square_sum = tally->offset_square_sum * ratio * ratio;
  } else {
    tally->lowest = tally->highest = value;
    tally->origin = value * scale.factor;
  }
  tally->scale = scale;
}

void slrt_tally_record_any(slangsim_run *run, slrt_tally *tally, double value, slrt_where where) {
  if (SLRT_UNLIKELY(!(fabs(value) <= tally->scale.limit))) rescale(run, tally, value, where);
  slrt_histogram_add(run, &tally->histogram, value, 1);
  slrt_count_observation(run, tally, value);
}

int32_t slrt_tally_count(slangsim_run *run, const slrt_tally *tally, slrt_where where) {
  if (count_of(tally) > INT32_MAX) slrt_fail_cast(run, count_of(tally), SLRT_LONG, "int", where);
  return (int32_t)count_of(tally);
}

double slrt_tally_sum(const slrt_tally *tally) { return tally->sum / tally->scale.factor; }
double slrt_tally_min(const slrt_tally *tally) { return count_of(tally) ? tally->lowest : NAN; }
double slrt_tally_max(const slrt_tally *tally) { return count_of(tally) ? tally->highest : NAN; }

static double within_extremes(const slrt_tally *tally, double value) {
  return count_of(tally) ? fmin(fmax(value, tally->lowest), tally->highest) : NAN;
}

double slrt_tally_mean(const slrt_tally *tally) {
  return within_extremes(tally, tally->sum / (double)count_of(tally) / tally->scale.factor);
}

double slrt_tally_stddev(const slrt_tally *tally) {
  if (count_of(tally) < 2) return NAN;
  return sqrt(squares_about_mean(tally) / ((double)count_of(tally) - 1)) / tally->scale.factor;
}

double slrt_tally_quantile(slangsim_run *run, const slrt_tally *tally, double p, slrt_where where) {
  slrt_check_quantile(run, p, where);
  if (p == 0 || p == 1) return p == 0 ? slrt_tally_min(tally) : slrt_tally_max(tally);
  return within_extremes(tally, slrt_histogram_quantile(&tally->histogram, count_of(tally), p));
}

const slrt_breakdown *slrt_tally_breakdown(const slrt_tally *tally) { return &tally->breakdown; }

void slrt_tally_buckets(const slrt_tally *tally, slangsim_bucket_fn *visit, void *user) {
  slrt_histogram_visit(&tally->histogram, visit, user);
}

static void clear(slangsim_run *run, slrt_component *component) {
  slrt_tally *tally = (slrt_tally *)component;
  slrt_histogram_clear(run, &tally->histogram);
  slrt_release(run, tally->breakdown.parts);
  slrt_release(run, tally->twin);
}

static double sum_since_start(const slrt_tally *tally) {
  return tally->earlier_sum + (count_of(tally) ? slrt_tally_sum(tally) : 0);
}

static void restart(slangsim_run *run, slrt_component *component) {
  slrt_tally *tally = (slrt_tally *)component;
  slrt_histogram_clear(run, &tally->histogram);
  *tally = (slrt_tally){.component = *component,
                        .scale = {.factor = 1, .limit = -1},
                        .began = run->now,
                        .earlier_count = tally->earlier_count + (double)count_of(tally),
                        .earlier_sum = sum_since_start(tally),
                        .breakdown = tally->breakdown,
                        .twin = tally->twin};
  plan_review(tally);
}

static void measure(slangsim_run *run, slrt_component *component, slrt_metric_set metrics, slrt_digest *digest) {
  (void)run, (void)metrics;
  const slrt_tally *tally = (const slrt_tally *)component;
  digest->began = tally->began;
  digest->totals[SLRT_WEIGHT] = (double)count_of(tally);
  digest->mean = slrt_tally_mean(tally);
  digest->stddev = slrt_tally_stddev(tally);
  digest->lowest = slrt_tally_min(tally);
  digest->highest = slrt_tally_max(tally);
  digest->histogram = &tally->histogram;
}

static void close_period(slangsim_run *run, slrt_component *component, slrt_book *book) {
  slrt_book_twin(run, book, &((slrt_tally *)component)->twin->component);
}

static void read(const slangsim_run *run, const slrt_component *component, slangsim_probe *probe) {
  (void)run;
  const slrt_tally *tally = (const slrt_tally *)component;
  probe->kind = SLANGSIM_PROBE_TALLY;
  probe->count = tally->earlier_count + (double)count_of(tally);
  probe->sum = sum_since_start(tally);
}

static const slrt_component_class tally_class = {"tally", SLRT_TALLY, sizeof(slrt_tally), clear, NULL,
                                                 restart, measure,    close_period,       read};

slrt_tally *slrt_tally_make(slangsim_run *run, slrt_string *name, slrt_where where) {
  slrt_tally *tally = slrt_reported_make(run, &tally_class, 0, name, where);
  if (run->results.period_length) {
    tally->twin = slrt_component_make(run, &tally_class, 0, 0);
    restart(run, &tally->component);
  }
  return tally;
}

/* ---- By key ---- */

/* Null if there are too many. */
static slrt_tally *part_for(slangsim_run *run, slrt_breakdown *breakdown, slrt_value key) {
  if (!breakdown->parts) return NULL;
  slrt_tally *part = slrt_to_pointer(slrt_map_get_or(breakdown->parts, key, 0));
  if (SLRT_LIKELY(part)) return part;
  if (slrt_map_length(breakdown->parts) == MOST_KEYS) {
    slrt_release(run, breakdown->parts);
    breakdown->parts = NULL;
    return NULL;
  }
  part = slrt_tally_make(run, NULL, 0);
  slrt_map_set(run, breakdown->parts, key, slrt_from_pointer(part));
  slrt_release(run, part);
  return part;
}

/* All of an enum's members have parts, so that one that never comes has a count of 0. */
static void begin_breakdown(slangsim_run *run, slrt_tally *tally, const slrt_type *key_type, slrt_where where) {
  slrt_breakdown *breakdown = &tally->breakdown;
  if (breakdown->key_type)
    slrt_fail(run, where, "'%s' was recorded by '%s' before, and now by '%s'; use a tally for each kind of key",
              slrt_component_name(run, &tally->component), breakdown->key_type->name, key_type->name);
  *breakdown = (slrt_breakdown){
      key_type, slrt_map_make(run, key_type->kind == SLRT_STRING ? SLRT_STRING : SLRT_LONG, SLRT_TALLY)};
  for (uint32_t i = 0; i < key_type->member_count; i++)
    part_for(run, breakdown, (slrt_value)key_type->members[i].value);
}

static bool is_integer(const slrt_type *type) {
  return type->kind >= SLRT_BYTE && type->kind <= SLRT_LONG && !type->member_count;
}

/* Quick code and optimised code each have their own description of a type. */
static bool are_same_kind(const slrt_type *a, const slrt_type *b) {
  return (is_integer(a) && is_integer(b)) || (a->member_count == b->member_count && strcmp(a->name, b->name) == 0);
}

void slrt_tally_record_by(slangsim_run *run, slrt_tally *tally, double value, slrt_value key, const slrt_type *key_type,
                          slrt_where where) {
  const slrt_type *known = tally->breakdown.key_type;
  if (SLRT_UNLIKELY(key_type != known)) {
    if (!known || !are_same_kind(known, key_type))
      begin_breakdown(run, tally, key_type, where);
    else if (key_type->kind >= known->kind)
      tally->breakdown.key_type = key_type;
  }
  slrt_tally_record(run, tally, value, where);
  slrt_tally *part = part_for(run, &tally->breakdown, key);
  if (part) slrt_tally_record(run, part, value, where);
}
