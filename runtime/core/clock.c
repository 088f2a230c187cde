#include "core/clock.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

bool slangsim_set_resolution(slangsim_run *run, int exponent) {
  if (exponent < -18 || exponent > 18) return false;
  int64_t power = 1;
  for (int i = exponent < 0 ? -exponent : exponent; i > 0; i--) power *= 10;
  run->resolution = exponent;
  run->ticks_per_unit = exponent < 0 ? power : 1;
  run->units_per_tick = exponent < 0 ? 1 : power;
  run->float_ticks_per_unit = (double)run->ticks_per_unit;
  run->float_units_per_tick = (double)run->units_per_tick;
  run->tick_scale = run->float_ticks_per_unit / run->float_units_per_tick;
  return true;
}

int slangsim_resolution(const slangsim_run *run) { return run->resolution; }
slangsim_ticks slangsim_now(const slangsim_run *run) { return run->now; }

bool slangsim_to_ticks(const slangsim_run *run, double time, slangsim_ticks *ticks) {
  const double rounded = time * run->tick_scale + 0.5;
  if (!(time >= 0 && rounded < 0x1p63)) return false;
  /* A whole time must land exactly where whole delays do, which a float's product may miss. */
  if (run->units_per_tick == 1 && time == floor(time))
    return !__builtin_mul_overflow((int64_t)time, run->ticks_per_unit, ticks);
  *ticks = (slangsim_ticks)rounded;
  return true;
}

double slangsim_to_time(const slangsim_run *run, slangsim_ticks ticks) { return slrt_to_time(run, ticks); }

void slangsim_time_text(const slangsim_run *run, slangsim_ticks ticks, char text[SLANGSIM_TIME_TEXT_SIZE]) {
  int size = snprintf(text, SLANGSIM_TIME_TEXT_SIZE, "%" PRId64, ticks / run->ticks_per_unit);
  const int64_t fraction = ticks % run->ticks_per_unit;
  if (fraction) {
    size += snprintf(text + size, (size_t)(SLANGSIM_TIME_TEXT_SIZE - size), ".%0*" PRId64, -run->resolution, fraction);
    while (text[size - 1] == '0') size--;
  }
  for (int zeros = ticks ? run->resolution : 0; zeros > 0; zeros--) text[size++] = '0';
  text[size] = '\0';
}
