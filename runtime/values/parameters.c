#include "values/parameters.h"

#include "values/float_text.h"

#include <math.h>

void slrt_fail_domain(slangsim_run *run, slrt_domain domain, const char *function, const char *parameter, double value,
                      slrt_where where) {
  const char *need = domain == SLRT_PROBABILITY ? "from 0 to 1"
                     : !isfinite(value)         ? "a finite number"
                     : domain == SLRT_POSITIVE  ? "above 0"
                                                : "0 or more";
  slrt_fail(run, where, "'%s' of '%s' is %s, but must be %s", parameter, function, slrt_exact(value).text, need);
}

void slrt_fail_order(slangsim_run *run, const char *function, const char *low, const char *low_value, const char *high,
                     const char *high_value, slrt_where where) {
  slrt_fail(run, where, "'%s' of '%s' is %s, but must not be above '%s', which is %s", low, function, low_value, high,
            high_value);
}
