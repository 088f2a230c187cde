#include "statistics/periods.h"

#include "core/clock.h"
#include "statistics/things.h"
#include "values/map.h"

#include <math.h>

typedef struct page {
  slrt_digest digest; /* its histogram pointer is not kept up, since pages move */
  slrt_histogram histogram;
} page;

struct slrt_book {
  slrt_component *component; /* retained, so that no other comes to have its address */
  page *pages;               /* one for each period, up to the last that it closed */
  size_t count, capacity;
  double totals[SLRT_TOTALS]; /* when it last closed a period */
  bool came_late;
};

typedef struct slrt_periods {
  slrt_map *books; /* by the address of their component */
  slangsim_period *list;
  size_t count, capacity;
  size_t open;
  slangsim_ticks opened, end;
} slrt_periods;

static const slrt_digest NOTHING = {.mean = NAN, .stddev = NAN, .lowest = NAN, .highest = NAN, .longest = NAN};

static slrt_book *book_of(const slrt_periods *periods, const slrt_component *component) {
  return slrt_to_pointer(slrt_map_get_or(periods->books, slrt_from_pointer(component), 0));
}

static void free_books(slangsim_run *run, slrt_periods *periods) {
  slrt_value key, value;
  for (uint32_t cursor = 0; slrt_map_next(periods->books, &cursor, &key, &value);) {
    slrt_book *book = slrt_to_pointer(value);
    for (size_t i = 0; i < book->count; i++) slrt_histogram_clear(run, &book->pages[i].histogram);
    slrt_reallocate(run, book->pages, book->capacity * sizeof(page), 0);
    slrt_release(run, book->component);
    slrt_free(run, book, sizeof *book);
  }
  slrt_map_clear(run, periods->books);
}

void slrt_restart_periods(slangsim_run *run) {
  if (!run->results.period_length) return;
  if (!run->results.periods) {
    run->results.periods = slrt_allocate_zeroed(run, sizeof(slrt_periods));
    run->results.periods->books = slrt_map_make(run, SLRT_LONG, SLRT_LONG);
  }
  free_books(run, run->results.periods);
  run->results.periods->count = 0;
  slrt_open_period(run);
}

void slrt_open_period(slangsim_run *run) {
  slrt_periods *periods = run->results.periods;
  const slangsim_ticks length = run->results.period_length, cycle = run->results.period_cycle,
                       start = run->now - run->now % length;
  periods->opened = run->now;
  if (__builtin_add_overflow(start, length, &periods->end)) periods->end = SLANGSIM_FOREVER;
  if (cycle && periods->count == (size_t)(cycle / length)) {
    periods->open = (periods->open + 1) % periods->count;
    return;
  }
  if (periods->count == SLANGSIM_MOST_PERIODS) {
    run->current = NULL;
    slrt_fail(run, 0, "the run has more than %d periods; give --period a greater length, or a cycle to fold them over",
              SLANGSIM_MOST_PERIODS);
  }
  periods->list = slrt_grow_list(run, periods->list, periods->count, &periods->capacity, sizeof *periods->list);
  periods->open = periods->count++;
  periods->list[periods->open] = (slangsim_period){.start = cycle ? start % cycle : start};
}

slangsim_ticks slrt_period_end(const slangsim_run *run) { return run->results.periods->end; }

void slrt_close_period(slangsim_run *run) {
  slrt_periods *periods = run->results.periods;
  periods->list[periods->open].measured += run->now - periods->opened;
  slrt_things things = slrt_find_things(run);
  for (size_t i = 0; i < things.count; i++) {
    slrt_component *component = things.items[i].component;
    if (book_of(periods, component)) continue;
    slrt_book *book = slrt_allocate_zeroed(run, sizeof *book);
    slrt_retain(component);
    book->component = component;
    book->came_late = slrt_digest_of(run, component, 0).began < periods->opened;
    slrt_map_set(run, periods->books, slrt_from_pointer(component), slrt_from_pointer(book));
  }
  slrt_free_things(run, &things);
  slrt_value key, value;
  for (uint32_t cursor = 0; slrt_map_next(periods->books, &cursor, &key, &value);) {
    slrt_book *book = slrt_to_pointer(value);
    if (!book->came_late) book->component->class_->close_period(run, book->component, book);
  }
}

/* The root of the sum of the squared distances from the mean. */
static double spread_of(const slrt_digest *digest) {
  return isnan(digest->stddev) ? 0 : digest->stddev * sqrt(digest->totals[SLRT_WEIGHT] - 1);
}

/* The root of the sum of their squares. The C library's hypot would make results differ between systems. */
static double root_of_squares(double a, double b, double c) {
  const double most = fmax(fmax(a, b), c);
  if (most == 0 || isinf(most)) return a + b + c;
  return most * sqrt((a / most) * (a / most) + (b / most) * (b / most) + (c / most) * (c / most));
}

/* Chan's method, with no square that could overflow. */
static void pool_moments(slrt_digest *pool, const slrt_digest *more) {
  const double had = pool->totals[SLRT_WEIGHT], added = more->totals[SLRT_WEIGHT], weight = had + added;
  if (!(added > 0)) return;
  if (!(had > 0)) {
    pool->mean = more->mean;
    pool->stddev = more->stddev;
    return;
  }
  const double gap = more->mean - pool->mean;
  pool->stddev =
      root_of_squares(spread_of(pool), spread_of(more), fabs(gap) * sqrt(had * (added / weight))) / sqrt(weight - 1);
  pool->mean =
      isfinite(gap) ? pool->mean + gap * (added / weight) : pool->mean * (had / weight) + more->mean * (added / weight);
}

void slrt_book_period(slangsim_run *run, slrt_book *book, const slrt_digest *digest) {
  const size_t open = run->results.periods->open;
  while (book->count <= open) {
    book->pages = slrt_grow_list(run, book->pages, book->count, &book->capacity, sizeof(page));
    book->pages[book->count++] = (page){.digest = NOTHING};
  }
  slrt_digest *pool = &book->pages[open].digest;
  pool_moments(pool, digest);
  for (size_t i = 0; i < SLRT_TOTALS; i++) pool->totals[i] += digest->totals[i];
  pool->lowest = fmin(pool->lowest, digest->lowest);
  pool->highest = fmax(pool->highest, digest->highest);
  pool->longest = fmax(pool->longest, digest->longest);
  pool->looks += digest->looks;
  pool->waiting += digest->waiting;
  pool->aged += digest->aged;
  pool->ticks_aged += digest->ticks_aged;
  if (digest->histogram) slrt_histogram_merge(run, &book->pages[open].histogram, digest->histogram);
}

void slrt_book_change(slangsim_run *run, slrt_book *book, slrt_digest digest) {
  for (size_t i = 0; i < SLRT_TOTALS; i++) {
    const double total = digest.totals[i];
    digest.totals[i] -= book->totals[i];
    book->totals[i] = total;
  }
  slrt_book_period(run, book, &digest);
}

void slrt_book_twin(slangsim_run *run, slrt_book *book, slrt_component *twin) {
  const slrt_digest digest = slrt_digest_of(run, twin, SLRT_ALL_METRICS);
  slrt_book_period(run, book, &digest);
  twin->class_->restart(run, twin);
}

bool slrt_is_in_closed_period(const slangsim_run *run, slangsim_ticks time) {
  return run->results.periods && time < run->results.periods->opened;
}

void slrt_amend_wait(slangsim_run *run, const slrt_component *resource, slangsim_ticks granted, slangsim_ticks before,
                     slangsim_ticks after) {
  const slrt_periods *periods = run->results.periods;
  slrt_book *book = book_of(periods, resource);
  if (!book || book->came_late) return;
  const slangsim_ticks since_first = granted - periods->list[0].start, cycle = run->results.period_cycle;
  page *then = &book->pages[(cycle ? since_first % cycle : since_first) / run->results.period_length];
  book->totals[SLRT_TICKS_WAITED] += (double)(after - before);
  then->digest.totals[SLRT_TICKS_WAITED] += (double)(after - before);
  then->digest.highest = fmax(then->digest.highest, slrt_to_time(run, after));
  slrt_histogram_add(run, &then->histogram, slrt_to_time(run, before), (uint64_t)-1);
  slrt_histogram_add(run, &then->histogram, slrt_to_time(run, after), 1);
}

size_t slrt_period_count(const slangsim_run *run) { return run->results.periods ? run->results.periods->count : 0; }
slangsim_period slrt_period_at(const slangsim_run *run, size_t period) { return run->results.periods->list[period]; }

bool slrt_has_periods(const slangsim_run *run, const slrt_component *component) {
  return !book_of(run->results.periods, component)->came_late;
}

double slrt_period_metric(const slangsim_run *run, const slrt_component *component, size_t period, slrt_metric_id id) {
  const slrt_book *book = book_of(run->results.periods, component);
  if (book->came_late) return NAN;
  if (period >= book->count) return slrt_metric_of(run, &NOTHING, id);
  slrt_digest digest = book->pages[period].digest;
  digest.histogram = &book->pages[period].histogram;
  return slrt_metric_of(run, &digest, id);
}
