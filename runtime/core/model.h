/* What the compiler tells the runtime about a model. All of it is constant, but for the addresses of code in a model
 * that adopts optimised code. */
#pragma once

#include "core/value.h"

SLRT_BEGIN

/* Raised whenever generated code and the runtime stop fitting each other. */
enum { SLRT_ABI_VERSION = 2 };

/* The deepest chain of calls. */
enum { SLRT_MAX_CALL_DEPTH = 100000 };
/* The same for calls that do not wait, and so lie on the machine's stack. WebAssembly cannot see how full that is. */
#ifdef __wasm__
enum { SLRT_MAX_STACK_DEPTH = 3000 };
#else
enum { SLRT_MAX_STACK_DEPTH = SLRT_MAX_CALL_DEPTH };
#endif

/* How a resumable function comes back. */
typedef enum slrt_progress { SLRT_RETURNED, SLRT_SUSPENDED, SLRT_UNWINDING } slrt_progress;

typedef struct slrt_process slrt_process;

/* A function that can block. `depth` counts the calls between it and its process or segment. */
typedef slrt_progress slrt_resume_fn(slangsim_run *run, void *frame, uint32_t depth);

/* Every resumable frame starts with its 32-bit resume point, which is 0 at first, and has any result here. */
enum { SLRT_FRAME_RESULT = 8 };

/* Runs a process up to its next wait, or to its end. */
typedef void slrt_step_fn(slangsim_run *run, slrt_process *process);

/* A thread, or a function that is spawned. */
typedef struct slrt_process_class {
  const char *name;
  slrt_step_fn *step;
  uint32_t size; /* with its frame */
  uint32_t site;
  /* The constant delay that starts each pass of an `always`, for slrt_begin_pass. */
  double pass_delay;
  uint32_t pass_delay_site;
  bool is_init;
  bool recursive; /* it may make a recursive blocking call */
  bool isolated;  /* its steps may run beside those of other isolated processes */
} slrt_process_class;

/* An object's counted fields come first, straight after its header. */
typedef struct slrt_shape {
  uint32_t size, counted_fields;
  const char *name; /* empty if it has none */
} slrt_shape;

/* One of main's variables. */
typedef struct slrt_global {
  const char *name;
  const slrt_type *type;
  size_t offset;
  bool is_fixed; /* nothing assigns to it after its initialiser */
} slrt_global;

/* The values that a param takes. The bounds count only if it has a `range_text`. */
typedef struct slrt_param_type {
  const slrt_type *type;
  slrt_value low, high;
} slrt_param_type;

/* A bit for each row of statistics/metrics.def. */
typedef uint32_t slrt_metric_set;
#define SLRT_ALL_METRICS UINT32_MAX

struct slangsim_model {
  uint32_t abi_version;
  uint32_t abilities;
  const char *name, *folder, *hash, *options;
  const slangsim_site *sites;
  const slrt_shape *shapes;
  const slrt_process_class *classes;
  const slangsim_param *params;
  const slrt_param_type *param_types;
  const slrt_global *variables;
  size_t class_count, site_count, param_count, variable_count;
  const slangsim_table *tables;
  size_t table_count;
  slrt_metric_set further_metrics; /* that it reads */
  size_t globals_size;
  size_t call_depth; /* the longest chain of calls that it can make */
  /* Runs the initialisers and spawns the threads. */
  void (*start)(slangsim_run *run);
  /* Runs one final block, by its place among them. */
  void (*finish)(slangsim_run *run, uint32_t block);
  uint32_t final_count;
  bool wraps; /* integer overflow */
};

SLRT_END
