#include "random/ziggurat.h"

#include "random/portable.h"
#include "random/stream.h"

/* Whether a random height in the layer that `bits` picked is below exp(`log_density`). */
static bool is_under_curve(const slrt_ziggurat *ziggurat, uint64_t bits, uint64_t *draw, double log_density) {
  const double *floor = &ziggurat->floors[bits % SLRT_LAYERS];
  return floor[0] + slrt_unit(slrt_expand(draw)) * (floor[1] - floor[0]) < slrt_portable_exp(log_density);
}

double slrt_outer_exponential(uint64_t draw) {
  const slrt_ziggurat *ziggurat = &slrt_ziggurats[SLRT_EXPONENTIAL];
  double start = 0, x;
  for (uint64_t bits = draw; !slrt_is_inner_point(ziggurat, bits, &x); bits = slrt_expand(&draw)) {
    if (bits % SLRT_LAYERS == 0)
      start += ziggurat->tail; /* the tail is the whole distribution again, moved along */
    else if (is_under_curve(ziggurat, bits, &draw, -x))
      break;
  }
  return start + x;
}

/* Marsaglia's method for a normal variate beyond `start`. */
static double normal_tail(double start, uint64_t *draw) {
  for (;;) {
    const double excess = slrt_standard_exponential(slrt_expand(draw)) / start;
    if (2 * slrt_standard_exponential(slrt_expand(draw)) > excess * excess) return start + excess;
  }
}

double slrt_outer_normal(uint64_t draw) {
  const slrt_ziggurat *ziggurat = &slrt_ziggurats[SLRT_NORMAL];
  double x;
  for (uint64_t bits = draw; !slrt_is_inner_point(ziggurat, bits, &x); bits = slrt_expand(&draw)) {
    if (bits % SLRT_LAYERS == 0) return normal_tail(ziggurat->tail, &draw);
    if (is_under_curve(ziggurat, bits, &draw, -x * x / 2)) break;
  }
  return x;
}
