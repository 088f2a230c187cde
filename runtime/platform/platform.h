/* All that the runtime needs from the system, apart from malloc, strings, formatting and maths. A port replaces
 * platform.c, which is for Linux, and does without cgroup.c, as wasm/platform.cpp does. It also defines
 * slangsim_process_memory and slangsim_core_quota. */
#pragma once

#include "platform/attributes.h"
#include "slangsim.h"

SLRT_BEGIN

/* ---- Leaving a run ---- */

typedef void slrt_work_fn(slangsim_run *run, void *argument);

/* A place to come back to from any depth of calls. */
typedef struct slrt_exit slrt_exit;

/* Calls `work` in the C locale, whichever the host has chosen. Meanwhile `*exit` leads back here, and afterwards it is
 * what it was, so calls may nest. False if the exit was taken. */
bool slrt_call_with_exit(slrt_exit **exit, slrt_work_fn *work, slangsim_run *run, void *argument);
SLRT_FAILS void slrt_take_exit(slrt_exit *exit);

/* ---- Memory ---- */

enum { SLRT_HUGE_PAGE = 2 << 20 };

/* SLRT_HUGE_PAGE bytes, in one page if the system has such pages; or null. */
void *slrt_allocate_huge_page(void);
void slrt_free_huge_page(void *page);

/* ---- Threads and time ---- */

/* It grows down from `bottom + size`. */
typedef struct slrt_stack {
  char *bottom; /* null if it is unknown */
  size_t size;
} slrt_stack;

/* Of the calling thread. */
slrt_stack slrt_native_stack(void);
/* Lets another thread have the core, while this one spins on a lock. */
void slrt_yield_core(void);
/* Real time, from some fixed moment. */
int64_t slrt_nanoseconds(void);

SLRT_END
