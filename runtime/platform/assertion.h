/* The runtime's invariants. No model, however wrong, may break one: what a model can cause is a slrt_fail. */
#pragma once

#include "platform/attributes.h"

SLRT_BEGIN

/* Says that this is an internal error, and aborts. */
SLRT_FAILS void slrt_fail_invariant(const char *condition, const char *function);

/* Without SLANGSIM_ASSERTIONS the condition is compiled, but never evaluated. */
#ifdef SLANGSIM_ASSERTIONS
#define SLRT_ASSERT(condition) (SLRT_LIKELY(condition) ? (void)0 : slrt_fail_invariant(#condition, __func__))
#else
#define SLRT_ASSERT(condition) ((void)(0 && (condition)))
#endif

SLRT_END
