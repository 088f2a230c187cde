#include "scheduler/delay.h"

#include <inttypes.h>
#include <math.h>

slangsim_ticks slrt_unusual_ticks(slangsim_run *run, double duration, slrt_where where) {
  if (isnan(duration)) slrt_fail(run, where, "the delay is not a number (NaN)");
  if (duration < 0) slrt_fail(run, where, "the delay is negative: %g", duration);
  slangsim_ticks ticks;
  if (!slangsim_to_ticks(run, duration, &ticks) || ticks >= SLANGSIM_FOREVER - run->now) {
    slrt_fail(run, where,
              "a delay of %g passes the clock's end at %g; a coarser --resolution makes the clock last longer",
              duration, slangsim_to_time(run, SLANGSIM_FOREVER));
  }
  if (ticks == 0 && duration > 0) {
    run->vanished_delay_count++;
    run->vanished_delay_site = slrt_site_of(where);
  }
  return ticks;
}

void slrt_warn_of_vanished_delays(slangsim_run *run) {
  if (run->vanished_delay_count <= run->delay_count / 1000) return;
  slrt_warn(run, run->vanished_delay_site,
            "%" PRIu64 " of %" PRIu64
            " delays were too short for the clock's tick of %g and took no time; use a finer --resolution",
            run->vanished_delay_count, run->delay_count, slangsim_to_time(run, 1));
}
