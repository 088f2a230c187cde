/* Standard exponential and normal variates by Marsaglia and Tsang's ziggurat method.
 *
 * A stack of rectangles of equal area covers the density. A draw's low bits pick a layer and its high bits a point
 * along it. Nearly always the point lies under the layer above, so under the curve too, and it is the variate. */
#pragma once

#include "core/value.h"

SLRT_BEGIN

enum { SLRT_LAYERS = 256, SLRT_POINT_SHIFT = 11 };

typedef struct slrt_layer {
  int64_t inner_points; /* how many of its 2^53 points lie under the layer above */
  double spacing;       /* between its points */
} slrt_layer;

/* Layer 0 is the lowest, and its part beyond `tail` stands for all of the density out there. */
typedef struct slrt_ziggurat {
  slrt_layer layers[SLRT_LAYERS];
  double floors[SLRT_LAYERS + 1]; /* the height of each layer's lower edge */
  double tail;
} slrt_ziggurat;

enum { SLRT_EXPONENTIAL, SLRT_NORMAL };
extern const slrt_ziggurat slrt_ziggurats[2];

/* Gives the point that `bits` pick, and whether it lies under the layer above. */
static inline bool slrt_is_inner_point(const slrt_ziggurat *ziggurat, uint64_t bits, double *x) {
  const slrt_layer *layer = &ziggurat->layers[bits % SLRT_LAYERS];
  const int64_t point = (int64_t)(bits >> SLRT_POINT_SHIFT);
  *x = (double)point * layer->spacing;
  return point < layer->inner_points;
}

/* The whole method, for draws that miss the short cut. The normal's result has no sign yet. */
double slrt_outer_exponential(uint64_t draw);
double slrt_outer_normal(uint64_t draw);

static inline double slrt_standard_exponential(uint64_t draw) {
  double x;
  return SLRT_LIKELY(slrt_is_inner_point(&slrt_ziggurats[SLRT_EXPONENTIAL], draw, &x)) ? x
                                                                                       : slrt_outer_exponential(draw);
}

static inline double slrt_standard_normal(uint64_t draw) {
  double x;
  if (SLRT_UNLIKELY(!slrt_is_inner_point(&slrt_ziggurats[SLRT_NORMAL], draw, &x))) x = slrt_outer_normal(draw);
  const uint64_t sign = draw / SLRT_LAYERS << 63;
  return slrt_to_float(slrt_from_float(x) | sign);
}

SLRT_END
