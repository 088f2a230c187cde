#include "scheduler/delay.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>

/* How far now() can be past a time that was waited for: under a tick, or a float's error once that is coarser. */
static double rounding_of_now(const slangsim_run *run) {
  return fmax(slrt_to_time(run, 1), 4 * DBL_EPSILON * slrt_now(run));
}

slangsim_ticks slrt_unusual_ticks(slangsim_run *run, double duration, slrt_where where) {
  if (isnan(duration)) slrt_fail(run, where, "the delay is not a number (NaN)");
  if (duration == 0) return 0;
  if (duration == INFINITY) return SLANGSIM_FOREVER;
  if (duration <= -rounding_of_now(run)) slrt_fail(run, where, "the delay is negative: %g", duration);
  slangsim_ticks ticks = 0;
  if (duration > 0 && (!slangsim_to_ticks(run, duration, &ticks) || ticks >= SLANGSIM_FOREVER - run->now)) {
    slrt_fail(run, where,
              "a delay of %g passes the clock's end at %g; a coarser --resolution makes the clock last longer",
              duration, slangsim_to_time(run, SLANGSIM_FOREVER));
  }
  if (ticks == 0) run->rounded_away_site = slrt_site_of(where);
  if (ticks == 0 && duration > 0) {
    run->vanished_delay_count++;
    run->vanished_delay_site = slrt_site_of(where);
  }
  return ticks;
}

slangsim_ticks slrt_ticks_until(slangsim_run *run, double time, slrt_where where) {
  if (isnan(time)) slrt_fail(run, where, "the time to wait until is not a number (NaN)");
  run->delay_count++;
  if (time <= slrt_now(run)) return 0;
  if (time == INFINITY) return SLANGSIM_FOREVER;
  slangsim_ticks ticks;
  if (!slangsim_to_ticks(run, time, &ticks))
    slrt_fail(run, where,
              "the time %g is past the clock's end at %g; a coarser --resolution makes the clock last longer", time,
              slangsim_to_time(run, SLANGSIM_FOREVER));
  return ticks > run->now ? ticks - run->now : 0;
}

void slrt_warn_of_vanished_delays(slangsim_run *run) {
  if (run->vanished_delay_count <= run->delay_count / 1000) return;
  slrt_warn(run, run->vanished_delay_site,
            "%" PRIu64 " of %" PRIu64
            " delays were too short for the clock's tick of %g and took no time; use a finer --resolution",
            run->vanished_delay_count, run->delay_count, slangsim_to_time(run, 1));
}
