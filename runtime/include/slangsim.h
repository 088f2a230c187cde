/* Runs compiled Slang models from a host program.
 *
 * A model is constant and may be shared. A run belongs to one thread at a time; any number of runs may go on at once.
 * Strings that a run hands out last until it is destroyed, and those given to a callback until the callback returns.
 * A callback may read its run, but not advance, finish or destroy it. */
#ifndef SLANGSIM_H
#define SLANGSIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif
#pragma GCC visibility push(default)

/* An object file from slang-llc defines one, named slangsim_main_model unless --symbol says otherwise. */
typedef struct slangsim_model slangsim_model;
typedef struct slangsim_run slangsim_run;

/* A time, counted in ticks of the run's resolution. */
typedef int64_t slangsim_ticks;
#define SLANGSIM_FOREVER INT64_MAX

/* ---- Models ---- */

typedef struct slangsim_param {
  const char *name;
  const char *type;         /* as the model writes it: "int", "float", an enum's name... */
  const char *default_text; /* the source of its default */
  const char *range_text;   /* the least and greatest values that it takes, as in "1:8"; or "" */
  const char *description;  /* the comment at the end of its line, or "" */
} slangsim_param;

/* The source file's name without its folder. */
const char *slangsim_model_name(const slangsim_model *model);
/* Hexadecimal digest of the model's source text and of the compile options that can change its results. */
const char *slangsim_model_hash(const slangsim_model *model);
size_t slangsim_param_count(const slangsim_model *model);
const slangsim_param *slangsim_param_at(const slangsim_model *model, size_t index);

/* A table that the model writes with `emit`. */
typedef struct slangsim_table {
  const char *name;
  const char *const *columns;
  size_t column_count;
  const char *const *column_types; /* named as a param's are; where numbers mix, the widest */
} slangsim_table;

size_t slangsim_table_count(const slangsim_model *model);
const slangsim_table *slangsim_table_at(const slangsim_model *model, size_t index);

/* ---- Setting a run up: all before it first advances ---- */

/* Null if memory ran out, or if the model was compiled for another release of this library. */
slangsim_run *slangsim_create(const slangsim_model *model);
/* Frees all that the run allocated, in whatever state it is. Accepts null. */
void slangsim_destroy(slangsim_run *run);

/* The defaults are seed 1 and replication 0. */
void slangsim_set_seed(slangsim_run *run, uint64_t seed, uint64_t replication);
/* A tick is 10 to the power `exponent` time units: -9 by default. False unless it is from -18 to 18. */
bool slangsim_set_resolution(slangsim_run *run, int exponent);
/* How many steps one instant may take before the run fails: 100,000,000 by default. */
void slangsim_set_step_limit(slangsim_run *run, uint64_t steps);
/* Sets what warmup_time() gives, and no more: the host calls slangsim_reset_statistics when that time comes. */
void slangsim_set_warmup(slangsim_run *run, slangsim_ticks warmup);
/* Adds the further metrics whose whole names match `pattern`, in which `*` stands for any text. False if memory ran
 * out, or if the run has started. */
bool slangsim_request_metrics(slangsim_run *run, const char *pattern);

typedef enum slangsim_param_result {
  SLANGSIM_PARAM_SET,
  SLANGSIM_PARAM_UNKNOWN,
  SLANGSIM_PARAM_BAD_VALUE
} slangsim_param_result;

/* `value` is read as the param's type: a number, true, false, 1, 0, an enum's member, or any text for a string.
 * One outside the param's range is a bad value. */
slangsim_param_result slangsim_set_param(slangsim_run *run, const char *name, const char *value);

/* A place in the model's source. Lines and columns count from 1. */
typedef struct slangsim_site {
  const char *file;
  const char *line_text;
  const char *text; /* what stands there, where it names something: a variable, a function... Otherwise "". */
  uint32_t line, column, length;
} slangsim_site;

typedef struct slangsim_note {
  const slangsim_site *site; /* may be null */
  const char *message;
} slangsim_note;

typedef struct slangsim_diagnostic {
  bool is_error;             /* otherwise a warning */
  const slangsim_site *site; /* may be null */
  const char *message;
  const slangsim_note *notes; /* the time and process, the chain of calls, and other places involved */
  size_t note_count;
} slangsim_diagnostic;

/* Takes the text of one print. Returning false stops the run. Without a callback, output is dropped. */
typedef bool slangsim_output_fn(void *user, const char *text, size_t size);
typedef void slangsim_diagnostic_fn(void *user, const slangsim_diagnostic *diagnostic);

/* One call of `show`. */
typedef struct slangsim_frame {
  const int32_t *cells; /* row by row, none negative */
  size_t width, height;
  int32_t cell_size; /* the side of a cell in pixels that the model asks for, or 0 */
  double seconds;    /* how long the model asks for the frame to stand on a live display, or 0 */
} slangsim_frame;
/* Returning false stops the run. */
typedef bool slangsim_frame_fn(void *user, const slangsim_frame *frame);

/* One call of `read_numbers` or `read_strings`. The host sets `error`, or `count` and the array asked for; what they
 * point to must last until the next call. */
typedef struct slangsim_column {
  const char *path;
  const char *model_folder; /* where to look after the working directory */
  const char *name;
  bool numeric;
  size_t count;
  const double *numbers;
  const char *const *strings;
  const char *error;
} slangsim_column;
/* The `name` with which `read_lines` asks for the strings of all lines of a text file, without their ends. */
#define SLANGSIM_LINES "\n"
typedef void slangsim_column_fn(void *user, slangsim_column *column);

typedef enum slangsim_field_type {
  SLANGSIM_FIELD_FLOAT,
  SLANGSIM_FIELD_STRING,
  SLANGSIM_FIELD_BOOL,
  SLANGSIM_FIELD_BYTE,
  SLANGSIM_FIELD_INT,
  SLANGSIM_FIELD_LONG,
  SLANGSIM_FIELD_ENUM
} slangsim_field_type;

/* One column of a sheet. The host sets the array that suits its type, with a value of that type for each row. */
typedef struct slangsim_field {
  const char *name;
  slangsim_field_type type;
  bool optional;              /* the model has a default for a missing cell or column */
  bool skips_missing;         /* rows in which its cell is missing are to be left out; it is then the only field */
  const char *const *members; /* an enum's names */
  size_t member_count;
  const double *numbers;
  const char *const *strings;
  const int64_t *integers; /* for all other types: a bool as 0 or 1, and an enum as an index of `members` */
  const bool *missing;     /* may be set if `optional`; where it is true, no value is read */
} slangsim_field;

/* One call of `read_rows`, or of `read_numbers` with options. The host sets `error`, or `count` and the fields' arrays;
 * what they point to must last until the next call. */
typedef struct slangsim_sheet {
  const char *path;
  const char *model_folder;
  int32_t unit_seconds; /* the length of `time_unit`, or 0 if the model gives none */
  const char *origin;   /* as the model writes it, or empty */
  int32_t day_first;    /* 1 or 0, or -1 if the model does not say */
  slangsim_field *fields;
  size_t field_count;
  size_t count;
  const char *error;
} slangsim_sheet;
typedef void slangsim_sheet_fn(void *user, slangsim_sheet *sheet);

typedef struct slangsim_cell {
  const char *text; /* as string(x) gives it, or "" for NaN */
  double number;    /* NaN for a string */
} slangsim_cell;

/* One call of `emit`. */
typedef struct slangsim_row {
  size_t table; /* for slangsim_table_at */
  slangsim_ticks time;
  const slangsim_cell *cells; /* one for each column */
} slangsim_row;
/* Returning false stops the run. */
typedef bool slangsim_row_fn(void *user, const slangsim_row *row);

void slangsim_on_output(slangsim_run *run, slangsim_output_fn *callback, void *user);
void slangsim_on_diagnostic(slangsim_run *run, slangsim_diagnostic_fn *callback, void *user);
void slangsim_on_frame(slangsim_run *run, slangsim_frame_fn *callback, void *user);
void slangsim_on_column(slangsim_run *run, slangsim_column_fn *callback, void *user);
void slangsim_on_sheet(slangsim_run *run, slangsim_sheet_fn *callback, void *user);
void slangsim_on_row(slangsim_run *run, slangsim_row_fn *callback, void *user);

/* ---- Running ---- */

typedef enum slangsim_status {
  SLANGSIM_PAUSED,     /* the clock reads the limit, and more is scheduled */
  SLANGSIM_IDLE,       /* nothing is scheduled; the clock reads the last event's time */
  SLANGSIM_TERMINATED, /* by Terminate */
  SLANGSIM_STOPPED,    /* by slangsim_stop or a callback */
  SLANGSIM_FAILED,     /* by a run-time error, which went to the diagnostic callback */
  SLANGSIM_RULED_OUT   /* by a `require` that was false at time 0 */
} slangsim_status;

/* Converts time units at the run's resolution. False if `time` is negative, NaN or past the clock's end. */
bool slangsim_to_ticks(const slangsim_run *run, double time, slangsim_ticks *ticks);
double slangsim_to_time(const slangsim_run *run, slangsim_ticks ticks);
slangsim_ticks slangsim_now(const slangsim_run *run);

/* Runs all that is due before `limit`; the first call runs the model's initialisers too. Where a run pauses changes
 * none of its results. Any status but PAUSED is final, and later calls repeat it. */
slangsim_status slangsim_advance(slangsim_run *run, slangsim_ticks limit);
/* Restarts all statistics from now: the end of a warm-up. */
void slangsim_reset_statistics(slangsim_run *run);
/* Ends the run where it stands: reports deadlocks and stuck processes, runs the `final` blocks and takes the
 * metrics. One that was stopped, failed or was ruled out does none of these. Gives how the run ended. */
slangsim_status slangsim_finish(slangsim_run *run);
/* Makes the run stop between two steps soon. Safe from any thread and from a signal handler. */
void slangsim_stop(slangsim_run *run);

/* ---- Results ---- */

/* The `require` that ruled the run out, or null. Its `text` is the condition. */
const slangsim_site *slangsim_unmet_requirement(const slangsim_run *run);

/* A param's value as text that slangsim_set_param reads back. Null if the run failed before it had one. */
const char *slangsim_param_value(slangsim_run *run, size_t index);

typedef struct slangsim_metric {
  const char *name; /* "waits.mean" */
  double value;     /* NaN when missing */
} slangsim_metric;

/* After slangsim_finish. The model's results come first. Then come the metrics of main's variables in source order, of
 * things with a name= in order of making, of things inside main's variables, of tallies by key, and the further ones.
 */
size_t slangsim_metric_count(const slangsim_run *run);
const slangsim_metric *slangsim_metric_at(const slangsim_run *run, size_t index);
/* How many of the metrics are results. They are in the order in which they were first given. */
size_t slangsim_result_count(const slangsim_run *run);

#pragma GCC visibility pop
#ifdef __cplusplus
}
#endif
#endif
