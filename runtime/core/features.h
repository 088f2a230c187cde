/* What a model may use, of the things that cost a test on the usual paths.
 *
 * The library is compiled for any model. The inline functions that are compiled into a model see its own features as a
 * constant, which compiler/effects/features.cpp works out. A missing feature only removes work that would have had no
 * effect, so both kinds of code can work on one run. */
#pragma once

#include "platform/assertion.h"

#include <stdbool.h>
#include <stdint.h>

enum {
  SLRT_OBSERVERS = 1,  /* the host is told of events */
  SLRT_WATCHES = 2,    /* `wait until` */
  SLRT_RIVALS = 4,     /* waits that can end in more than one way */
  SLRT_RANKS = 8,      /* queues that are not in order of arrival */
  SLRT_ODD_HOLDS = 16, /* any change to a resource but by a plain acquire with a block */
  SLRT_CHAINS = 32,    /* regular delays: see scheduler/timers.h */
  SLRT_TRACKING = 64,  /* timers that may be cancelled */
  SLRT_SIGNALS = 128
};

#ifdef SLRT_FOR_MODELS
extern const uint32_t slrt_model_features;
/* Whether the processor that the model is compiled for compares four 64-bit numbers at once. */
extern const bool slrt_has_wide_vectors;
#define SLRT_USES(feature) (slrt_model_features & (feature))
#else
#define SLRT_USES(feature) true
enum { slrt_has_wide_vectors = false };
#endif

/* Tests a rare condition, which cannot hold without the feature. */
#define SLRT_WITH(feature, condition)                                                                                  \
  (SLRT_USES(feature) ? SLRT_UNLIKELY(condition) : (SLRT_ASSERT(!(condition)), false))
