/* Checks of a built-in's numeric parameters. */
#pragma once

#include "core/error.h"

SLRT_BEGIN

/* All leave out NaN and the infinities. */
typedef enum slrt_domain { SLRT_FINITE, SLRT_NOT_NEGATIVE, SLRT_POSITIVE, SLRT_PROBABILITY } slrt_domain;

SLRT_FAILS void slrt_fail_domain(slangsim_run *run, slrt_domain domain, const char *function, const char *parameter,
                                 double value, slrt_where where);
/* The parameter `low` is above the parameter `high`. */
SLRT_FAILS void slrt_fail_order(slangsim_run *run, const char *function, const char *low, const char *low_value,
                                const char *high, const char *high_value, slrt_where where);

static inline bool slrt_is_in_domain(slrt_domain domain, double value) {
  switch (domain) {
  case SLRT_NOT_NEGATIVE: return value >= 0 && value <= __DBL_MAX__;
  case SLRT_POSITIVE: return slrt_from_float(value) - 1 < slrt_from_float(__DBL_MAX__); /* in one comparison */
  case SLRT_PROBABILITY: return value >= 0 && value <= 1;
  default: return __builtin_isfinite(value);
  }
}

static inline void slrt_require(slangsim_run *run, slrt_domain domain, const char *function, const char *parameter,
                                double value, slrt_where where) {
  if (SLRT_UNLIKELY(!slrt_is_in_domain(domain, value)))
    slrt_fail_domain(run, domain, function, parameter, value, where);
}

SLRT_END
