#include "core/fail.h"

#include "values/parameters.h"

void slrt_model_fail(slangsim_run *run, const slrt_string *message, int32_t callers, slrt_where where) {
  slrt_require(run, SLRT_NOT_NEGATIVE, "fail", "callers", callers, where);
  for (uint64_t depth = where >> 32; callers > 0 && depth > 0; callers--) {
    depth--;
    where = depth << 32 | run->call_sites[depth];
  }
  slrt_fail(run, where, "%s", slrt_chars(message));
}
