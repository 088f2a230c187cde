/* Sums of very large floats overflow, and squares of very small ones vanish. So statistics work on their values times a
 * power of two, which changes no digit. */
#pragma once

#include "platform/attributes.h"

#include <float.h>

SLRT_BEGIN

/* For values of a magnitude up to `limit`, times `factor`: the squares of their differences neither vanish beside the
 * largest, nor overflow when 2^63 are added up. */
typedef struct slrt_scale {
  double factor, limit;
} slrt_scale;

static inline slrt_scale slrt_scale_for(double magnitude) {
  const slrt_scale tiny = {0x1p600, 0x1p-450}, ordinary = {1, 0x1p450}, huge = {0x1p-600, DBL_MAX};
  return magnitude <= tiny.limit ? tiny : magnitude <= ordinary.limit ? ordinary : huge;
}

/* No sum of up to 2^63 floats overflows if each is multiplied by this. */
static const double SLRT_SHRINKING = 0x1p-64;

SLRT_END
