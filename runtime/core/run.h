/* The state of one run. The runtime has no other state.
 *
 * It is one flat struct, so that generated code and every layer reach all of it at fixed offsets from one pointer. Core
 * only lays out the parts of the layers above it, and never follows a pointer to a struct that one of them defines. */
#pragma once

#include "core/error.h"
#include "core/process_record.h"
#include "platform/platform.h"

SLRT_BEGIN

/* Text under construction. */
typedef struct slrt_text {
  char *bytes;
  size_t size, capacity;
} slrt_text;

/* An immortal value with the state of one generator: see random/stream.h. */
typedef struct slrt_stream {
  slrt_header header;
  uint64_t state[4];
} slrt_stream;

/* See random/set_up.h. */
enum { SLRT_SET_UP_BITS = 5 };
typedef double slrt_set_up_fn(double a, double b);
typedef struct slrt_set_up_result {
  slrt_set_up_fn *work;
  uint64_t a, b;
  double result;
} slrt_set_up_result;

typedef struct slrt_streams {
  slrt_stream standard;
  struct slrt_map *by_name;
  struct slrt_map *observations; /* that `empirical` has sorted */
  slrt_set_up_result set_ups[1 << SLRT_SET_UP_BITS];
} slrt_streams;

/* The scheduler's only calls to the layer above it, apart from those through the classes of components and waits. */
typedef struct slrt_modelling_hooks {
  /* Nobody is ready, and `written_signals` is not empty. */
  void (*publish_signals)(slangsim_run *run);
  /* A process that ends or is cancelled has `holds`. Leaves settling to its caller. */
  void (*abandon_holds)(slangsim_run *run, slrt_process *process);
  /* The clock is at the calendar's `next_step`, and nobody has run in this instant. */
  void (*take_steps)(slangsim_run *run);
  /* Nothing is left to happen but the steps that the calendar's `followers` follow. */
  bool (*steps_could_serve)(slangsim_run *run);
} slrt_modelling_hooks;

/* See modelling/calendar.h. */
typedef struct slrt_calendar {
  slrt_queue followers;
  slangsim_ticks next_step;    /* none comes earlier */
  slangsim_ticks needed_until; /* a step that is known to serve someone */
} slrt_calendar;

/* A run's tickets start here, which leaves as many that go ahead of them all. */
#define SLRT_FIRST_TICKET ((uint64_t)1 << 62)

/* The host's callbacks. Any may be null. */
typedef struct slrt_host {
  slangsim_output_fn *output;
  slangsim_diagnostic_fn *diagnostic;
  slangsim_frame_fn *frame;
  slangsim_column_fn *column;
  slangsim_sheet_fn *sheet;
  slangsim_event_fn *event;
  slangsim_parallel_fn *parallel;
  slangsim_row_fn *row;
  void *output_user, *diagnostic_user, *frame_user, *column_user, *sheet_user, *event_user, *parallel_user, *row_user;
  size_t cores;
} slrt_host;

/* What blocked `wait until` conditions have read. */
typedef struct slrt_watches {
  size_t count, bucket_count;
  struct slrt_watch **buckets;
  struct slrt_waiter *recording; /* whose condition is being evaluated */
  uint32_t rival_choice;         /* or the case that may yet take the place of a later one that was granted */
  uint64_t tickets;
  struct slrt_waiter **woken; /* room for putting those whom one change wakes in order */
  size_t woken_capacity;
  bool *rehearsal; /* unless null, a condition that holds sets this, and ends no wait */
} slrt_watches;

/* What a run reports on. */
typedef struct slrt_results {
  struct slrt_component *components; /* all that keep statistics, newest first */
  struct slrt_probe *probes;
  size_t probe_count, probe_capacity;
  struct slrt_map *names; /* of metrics' components; null until one is given with name= */
  uint32_t resets;        /* counts the restarts of the statistics */

  /* What the host asks for. */
  slangsim_ticks warmup, period_length, period_cycle;
  struct slrt_metric_request *requests;
  slrt_metric_set further_metrics; /* that the requests could match */

  /* What the model says: see statistics/study.h and tables.h. */
  struct slrt_result *answers;
  size_t answer_count, answer_capacity;
  struct slrt_map *answer_numbers; /* by name, from 1 */
  uint32_t unmet_requirement;
  slangsim_cell *cells;
  size_t cell_count, cell_capacity;

  struct slrt_periods *periods; /* null unless the run has periods, and has started */

  /* Taken at the end. */
  struct slrt_reported *metrics;
  size_t metric_count, metric_capacity;
  slangsim_period *metrics_by_period;
  slrt_array *omissions;
} slrt_results;

/* Values that slrt_destroy has yet to free. */
typedef struct slrt_doomed {
  slrt_header **values;
  size_t count, capacity, depth;
} slrt_doomed;

/* The host sets it, or else the model does from its default. */
typedef struct slrt_param_setting {
  bool is_set;
  slrt_value value;
} slrt_param_setting;

/* See scheduler/journal.h. */
typedef struct slrt_journal {
  struct slrt_journal_entry *entries;
  size_t count, capacity;
} slrt_journal;

enum { SLRT_MAX_NOTES = 40 };

struct slangsim_run {
  slrt_heap heap;

  /* The scheduler. `current` is null in initialisers and final blocks. */
  slangsim_ticks now, limit; /* the limit is that of this advance, or the calendar's next step */
  slrt_process *current, *ready, **ready_end;
  uint32_t steps_to_checkpoint; /* at which the loop looks for a request to stop, and at the step limit */
  uint32_t processes_made;
  slrt_value received; /* the result of the blocking call that just completed */
  struct slrt_signal *written_signals, **written_signals_end;
  struct slrt_component *unsettled, *last_unsettled; /* see scheduler/waiting.h */
  uint64_t tickets;                                  /* given to the nodes of queues so far */
  uint64_t resources_made;
  slrt_timers timers;
  slrt_watches watches;

  /* The clock. One of the two ratios is 1. */
  int64_t ticks_per_unit, units_per_tick;
  double tick_scale, float_ticks_per_unit, float_units_per_tick;
  int resolution;
  uint64_t delay_count, vanished_delay_count;
  uint32_t vanished_delay_site;
  uint32_t rounded_away_site; /* of a recent delay of this instant that was not zero, yet took no time; or 0 */

  /* What generated code reads. */
  char *globals;
  uint32_t *call_sites; /* [d] is the call that the function at depth d is in */
  char *stack_limit, *stack_top;

  slrt_streams streams;
  slrt_text text;
  slrt_doomed doomed;
  struct slrt_tracker *tracker; /* see api/cycles.h; null until it is needed */
  slrt_modelling_hooks modelling;
  slrt_calendar calendar;
  slrt_host host;
  slrt_results results;

  /* Between a recursive blocking call's two halves, and while an interrupt unwinds. */
  bool descended;
  slrt_progress call_progress;
  slrt_where unwinding_from;

  /* For isolated threads on several cores: a real run has a pool of shadows, and each has a journal. */
  struct slrt_shadow_pool *shadow_pool;
  slangsim_run *real; /* null unless this is a shadow */
  slrt_journal journal;

  const slangsim_model *model;
  uint64_t seed, replication;
  slrt_param_setting *params;
  slrt_process **threads;
  size_t thread_count, thread_capacity;

  uint64_t step_limit, steps_this_instant;
  slangsim_ticks checkpoint_time;
  const slrt_process_class *previous_spinner;
  bool started, initialised, finished, stop_requested;
  slangsim_status status;
  uint32_t *call_storage; /* two chains: the process's, and that of a channel's filter */
  bool in_condition;
  bool *warned_sites;             /* of holds that a process ended with */
  slangsim_diagnostic diagnostic; /* under construction; its notes and texts are from malloc */
  slrt_exit *exit;                /* of the innermost slrt_guard */
};

/* Hands the run's diagnostic to a host, which may be null, and clears it. */
void slrt_send_diagnostic(slangsim_run *run, const slrt_host *host);

/* A run with the default settings and no hooks. Null if memory ran out. */
slangsim_run *slrt_run_make(const slangsim_model *model);
void slrt_run_free(slangsim_run *run);

/* Calls `work`, so that slrt_leave comes back here. False if it did. A callback may start one inside another. */
static inline bool slrt_guard(slangsim_run *run, slrt_work_fn *work, void *argument) {
  return slrt_call_with_exit(&run->exit, work, run, argument);
}

/* Ranks a node behind all of its priority that were ranked before. */
static inline void slrt_rank_last(slangsim_run *run, slrt_node *node, double priority) {
  slrt_rank(node, priority, run->tickets++);
}

static inline uint32_t slrt_site_of(slrt_where where) { return (uint32_t)where; }

static inline const slrt_process_class *slrt_class_of(const slangsim_run *run, const slrt_process *process) {
  return &run->model->classes[process->header.detail];
}

SLRT_END
