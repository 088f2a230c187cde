/* Run-time errors and warnings. */
#pragma once

#include "core/value.h"

SLRT_BEGIN

#define SLRT_FAILS __attribute__((noreturn, cold))
#define SLRT_PRINTF(position) __attribute__((format(printf, position, (position) + 1)))

/* Reports an error with the time, the process and its chain of calls, and leaves the run. */
SLRT_FAILS SLRT_PRINTF(3) void slrt_fail(slangsim_run *run, slrt_where where, const char *format, ...);
SLRT_PRINTF(3) void slrt_warn(slangsim_run *run, slrt_where where, const char *format, ...);
/* True once for each site, so that a warning in a loop is given once. */
bool slrt_is_first_warning(slangsim_run *run, uint32_t site);
/* Adds a note to the next error or warning. Past a few dozen, notes are dropped. */
SLRT_PRINTF(3) void slrt_note(slangsim_run *run, uint32_t site, const char *format, ...);

/* Leaves the run at once, from any depth of calls. */
SLRT_FAILS void slrt_leave(slangsim_run *run, slangsim_status status);

/* The checks that generated code makes itself. An `operation` is its operator's character, or 'n' for negation. */
SLRT_FAILS void slrt_fail_overflow(slangsim_run *run, int64_t left, int32_t operation, int64_t right, int32_t bits,
                                   slrt_where where);
SLRT_FAILS void slrt_fail_division(slangsim_run *run, slrt_where where);
SLRT_FAILS void slrt_fail_index(slangsim_run *run, int64_t index, int32_t length, slrt_where where);
SLRT_FAILS void slrt_fail_unset(slangsim_run *run, slrt_where where);
SLRT_FAILS void slrt_fail_cast(slangsim_run *run, slrt_value value, slrt_kind from, const char *type, slrt_where where);
SLRT_FAILS void slrt_fail_recursion(slangsim_run *run, slrt_where where);
SLRT_FAILS void slrt_fail_no_return(slangsim_run *run, slrt_where where);
SLRT_FAILS void slrt_fail_assertion(slangsim_run *run, const slrt_string *message, slrt_where where);

SLRT_END
