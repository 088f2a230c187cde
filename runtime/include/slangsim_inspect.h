/* Looks inside a run, for reports, traces and the race detector. Unlike slangsim.h, this is not a stable interface. */
#ifndef SLANGSIM_INSPECT_H
#define SLANGSIM_INSPECT_H

#include "slangsim.h"

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

/* What a model was compiled to report. */
enum { SLANGSIM_CAN_TRACE = 1, SLANGSIM_CAN_CHECK_RACES = 2, SLANGSIM_CAN_SHOW = 4, SLANGSIM_CAN_REQUIRE = 8 };
unsigned slangsim_model_abilities(const slangsim_model *model);
/* The compile options that can change its results, as a command line gives them. */
const char *slangsim_model_options(const slangsim_model *model);
/* Where its source was, and where data files are looked for after the working directory. */
const char *slangsim_model_folder(const slangsim_model *model);
/* The name of a member of a param's enum. Null after the last, and for a param of any other type. */
const char *slangsim_param_member(const slangsim_model *model, size_t index, size_t member);
/* An end of the range of a param that has one. */
double slangsim_param_bound(const slangsim_model *model, size_t index, bool high);

/* Makes a model that was compiled as quick code go on in the code of `optimised`, which is the same model. Runs may be
 * under way on other threads. */
void slangsim_adopt_code(slangsim_model *quick, const slangsim_model *optimised);

/* Bytes that the run has allocated and not freed. It takes time in proportion to what has been freed. */
size_t slangsim_memory_in_use(const slangsim_run *run);
/* Whether it failed for lack of memory. All the runs of a process share one cap, so others may be the cause. */
bool slangsim_ran_out_of_memory(const slangsim_run *run);
/* The bytes that the process may have: the machine's, or fewer if its container says so. */
size_t slangsim_process_memory(void);
/* How many cores' worth of time the process's container allows it, or INFINITY. */
double slangsim_core_quota(void);

int slangsim_resolution(const slangsim_run *run);
uint64_t slangsim_seed(const slangsim_run *run);
uint64_t slangsim_replication(const slangsim_run *run);
slangsim_ticks slangsim_warmup(const slangsim_run *run);
/* When the next step is due, or SLANGSIM_FOREVER. Advancing to this plus one runs exactly one instant. */
slangsim_ticks slangsim_next_time(slangsim_run *run);

/* Writes a time in exact decimals with no exponent, as print_time does. */
enum { SLANGSIM_TIME_TEXT_SIZE = 48 };
void slangsim_time_text(const slangsim_run *run, slangsim_ticks ticks, char text[SLANGSIM_TIME_TEXT_SIZE]);

/* ---- Probes: main's variables in source order, then the things made with name="..." ---- */

typedef enum slangsim_probe_kind {
  SLANGSIM_PROBE_BOOL,
  SLANGSIM_PROBE_INT, /* also a byte or an enum */
  SLANGSIM_PROBE_LONG,
  SLANGSIM_PROBE_FLOAT,
  SLANGSIM_PROBE_TALLY,
  SLANGSIM_PROBE_GAUGE,
  SLANGSIM_PROBE_LEVEL,
  SLANGSIM_PROBE_RESOURCE,
  SLANGSIM_PROBE_CHANNEL
} slangsim_probe_kind;

/* A quantity that stands for a while. `area` is its integral over ticks since time 0; warm-ups do not reset it. */
typedef struct slangsim_reading {
  double value, area;
} slangsim_reading;

typedef struct slangsim_probe {
  const char *name;
  slangsim_probe_kind kind;
  bool is_signal;
  int64_t integer;        /* of a bool, int or long */
  slangsim_reading level; /* a float's or gauge's value, a level's amount, a resource's use, a channel's length */
  slangsim_reading queue; /* how many wait for a resource, level or channel; only a resource has its area */
  double capacity;        /* of a resource, less its outages; of a level or channel, INFINITY if it has no bound */
  double relieved;        /* the units of a resource that holders from earlier shifts still use */
  double count, sum;      /* of a tally's observations since time 0; warm-ups do not reset them */
  const void *thing;      /* null for a number or bool; good until the run advances */
} slangsim_probe;

/* Zero until the initialisers have run (advance to 0). It grows as named things are made. */
size_t slangsim_probe_count(const slangsim_run *run);
slangsim_probe slangsim_probe_at(const slangsim_run *run, size_t index);
/* Reads the resource, channel or level that an event is about, during that event. */
slangsim_probe slangsim_probe_of(const slangsim_run *run, const void *thing);

/* Visits the occupied buckets of a tally probe in rising order. `value` is a bucket's edge nearest zero. A number
 * of seven significant bits splits no bucket, and is itself counted in the one above it. */
typedef void slangsim_bucket_fn(void *user, double value, uint64_t count);
void slangsim_probe_buckets(const slangsim_run *run, size_t index, slangsim_bucket_fn *visit, void *user);

/* While the run is paused, or once it has finished: visits each thing that has metrics. Those of the probes come first,
 * then those inside main's arrays, maps and objects. A name lasts only for the call. */
typedef void slangsim_probe_fn(void *user, const slangsim_probe *probe);
void slangsim_visit_things(slangsim_run *run, slangsim_probe_fn *visit, void *user);
/* As slangsim_probe_buckets, for the `thing` of any probe. A gauge's or level's counts are ticks. */
void slangsim_thing_buckets(slangsim_run *run, const void *thing, slangsim_bucket_fn *visit, void *user);
/* A level has buckets only if this is called before the run advances. */
void slangsim_keep_distributions(slangsim_run *run);

/* A variable, field or element that leads to signals that are no probes: an array, an object, or a signal in one. */
typedef struct slangsim_part {
  size_t index;         /* among the variables, fields or elements of its whole */
  slangsim_probe probe; /* its name, which is null for an element; and its value if it `is_signal` */
  const void *address, *type;
} slangsim_part;

/* Returning false ends the visit. A part is good until the run advances. */
typedef bool slangsim_part_fn(void *user, const slangsim_part *part);
/* Visits the parts of `whole`, or of main if that is null. */
void slangsim_visit_parts(const slangsim_run *run, const slangsim_part *whole, slangsim_part_fn *visit, void *user);

/* ---- Metrics ---- */

/* As slangsim_request_metrics matches them. */
bool slangsim_name_matches(const char *pattern, const char *name);

/* In the order in which they come. */
typedef enum slangsim_metric_group {
  SLANGSIM_METRIC_RESULT,
  SLANGSIM_METRIC_PROBE,  /* desk.granted */
  SLANGSIM_METRIC_INNER,  /* ward.beds.granted */
  SLANGSIM_METRIC_KEYED,  /* stay[minor].mean */
  SLANGSIM_METRIC_FURTHER /* desk.overtime */
} slangsim_metric_group;

typedef struct slangsim_metric_parts {
  slangsim_metric_group group;
  const char *thing, *statistic; /* "stay" and "mean"; a result has its name and "" */
  const char *key;               /* "minor"; null unless it is KEYED */
  int64_t key_rank;              /* keys are in order of this, and then of their bytes; it is 0 for all strings */
  bool is_total;                 /* it adds up over time, and so is 0 for a key that never came */
} slangsim_metric_parts;

const slangsim_metric_parts *slangsim_metric_parts_at(const slangsim_run *run, size_t index);

/* After slangsim_finish: a sentence for each of the first few collections and breakdowns that were left out. */
size_t slangsim_omission_count(const slangsim_run *run);
const char *slangsim_omission_at(const slangsim_run *run, size_t index);

/* A run that measures more periods than this fails. */
enum { SLANGSIM_MOST_PERIODS = 10000 };
/* Before the run advances: also takes each metric by periods, which count from time 0 and are folded over `cycle`
 * unless that is 0. False unless `length` is above zero, and `cycle` is at most SLANGSIM_MOST_PERIODS whole periods. */
bool slangsim_set_period(slangsim_run *run, slangsim_ticks length, slangsim_ticks cycle);

typedef struct slangsim_period {
  slangsim_ticks start;    /* within the cycle, if there is one */
  slangsim_ticks measured; /* how much of the run, since its statistics began, fell in it */
  const double *values;    /* of each metric over all that time; NaN if it is missing, or a result */
} slangsim_period;

/* After slangsim_finish: the periods that the run reached since its statistics began, by rising start. */
size_t slangsim_period_count(const slangsim_run *run);
const slangsim_period *slangsim_period_at(const slangsim_run *run, size_t index);

/* ---- Events ---- */

typedef enum slangsim_action {
  SLANGSIM_SPAWN,    /* `other` is made; threads are spawned by process 0 */
  SLANGSIM_RESUME,   /* the process starts a step */
  SLANGSIM_END,      /* `text` is "" or "cancelled" */
  SLANGSIM_DELAY,    /* for `amount` time units */
  SLANGSIM_WAIT,     /* one per case of a select; `text` is "acquire", "get", "put", "wait", "until", "join" or
                        "outage", or "and" for a further resource of a joint request */
  SLANGSIM_WITHDRAW, /* the process stops waiting for `thing`; `text` is that of the WAIT that won, if one did */
  SLANGSIM_WAKE,     /* the process made `other` ready; process 0 does so for signals */
  SLANGSIM_ACQUIRE,  /* the process now holds `amount` more of `thing` */
  SLANGSIM_RELEASE,  /* and now `amount` less */
  SLANGSIM_UNDO, /* a grant of `thing` that the process has yet to see goes back, by a RELEASE unless it is evicted */
  SLANGSIM_HAND_OVER, /* `amount` of what the process held of `thing` is now held by `other` */
  SLANGSIM_PAUSE,     /* the process's `use` of `thing` is preempted, and waits again without running */
  SLANGSIM_GO_ON,     /* it has its units again, with `amount` time units of work to do */
  SLANGSIM_TAKE_OUT,  /* the process's outage takes `amount` out of the capacity of `thing` */
  SLANGSIM_PUT_BACK,  /* and gives it back */
  SLANGSIM_SHIFT,     /* a step of its schedule gives `thing` a capacity of `amount`; by process 0 */
  SLANGSIM_RESIZE,    /* a resource, channel or level is made, or its capacity may have changed; by process 0, at the
                         site where it was made */
  SLANGSIM_PUT,       /* the process put `amount` into `thing` */
  SLANGSIM_GET,       /* or took it */
  SLANGSIM_NOTIFY,    /* the event `thing` */
  SLANGSIM_INTERRUPT, /* of `other`, with the cause in `text` */
  SLANGSIM_CANCEL,    /* of `other` */
  SLANGSIM_PUBLISH,   /* the signals written in a step; all that follows comes after all that went before */
  SLANGSIM_ACCESS,    /* only with SLANGSIM_CAN_CHECK_RACES: see below */
  SLANGSIM_FREE       /* `thing` is gone, and its address may be used again */
} slangsim_action;

/* Two ADDs commute, and so do two MULTIPLYs. An AWAIT is a read by the condition of a `wait until`. */
typedef enum slangsim_access {
  SLANGSIM_READ,
  SLANGSIM_WRITE,
  SLANGSIM_ADD,
  SLANGSIM_MULTIPLY,
  SLANGSIM_AWAIT
} slangsim_access;

/* The slot of an access to all of an array or map, and of one to its length alone. */
#define SLANGSIM_ALL_SLOTS (-1)
#define SLANGSIM_LENGTH_SLOT (-2)

/* Processes are numbered from 1 in order of making. Number 0 is the run itself: initialisers and final blocks. */
typedef struct slangsim_process {
  uint64_t number;
  const char *name; /* its function, or "init" or "always"; constant for the model's life */
} slangsim_process;

typedef struct slangsim_event {
  slangsim_action action;
  slangsim_process process, other;
  const slangsim_site *site; /* may be null; for an ACCESS, its `text` is the variable, field or element */
  const void *thing;         /* identifies a resource, channel... or what holds the slot accessed */
  const char *thing_name;    /* its name, or else its type's */
  const char *text;
  double amount;
  double priority; /* of a WAIT or an ACQUIRE */
  uint64_t item;   /* the bits of what is put into a channel, or got from it */
  /* If it is an object, the name of its type, which may be empty; `item` is then its address, and its own until its
   * FREE. Otherwise null. */
  const char *item_type;
  slangsim_access access;
  int64_t slot; /* which variable, field or element of `thing` */
} slangsim_event;

typedef void slangsim_event_fn(void *user, const slangsim_event *event);
/* The model must have been compiled with SLANGSIM_CAN_TRACE. */
void slangsim_on_event(slangsim_run *run, slangsim_event_fn *callback, void *user);

/* ---- Isolated threads on several cores ---- */

/* Calls work(job, k) once for each k below `count`, each on a thread of its own with a large stack, and returns when
 * all have. */
typedef void slangsim_parallel_fn(void *user, void (*work)(void *job, size_t k), void *job, size_t count);
/* Lets the run use up to `cores` cores for isolated threads. Its results stay the same. */
void slangsim_set_parallel(slangsim_run *run, size_t cores, slangsim_parallel_fn *callback, void *user);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
