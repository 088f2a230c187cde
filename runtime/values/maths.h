/* Maths. Only functions with one exactly defined result are inlined. The others stay calls that the optimiser knows
 * nothing about, because it would fold and rewrite them in ways that change the last bit from one -O level to another.
 */
#pragma once

#include "values/checks.h"

SLRT_BEGIN

static inline double slrt_sqrt(double x) { return __builtin_sqrt(x); }
static inline double slrt_floor(double x) { return __builtin_floor(x); }
static inline double slrt_ceil(double x) { return __builtin_ceil(x); }
static inline double slrt_round(double x) { return __builtin_round(x); }
static inline double slrt_trunc(double x) { return __builtin_trunc(x); }
static inline bool slrt_is_nan(double x) { return __builtin_isnan(x); }
static inline bool slrt_is_finite(double x) { return __builtin_isfinite(x); }

double slrt_float_remainder(double left, double right);
double slrt_cbrt(double x);
double slrt_exp(double x);
double slrt_log(double x);
double slrt_log2(double x);
double slrt_log10(double x);
double slrt_pow(double x, double y);
double slrt_hypot(double x, double y);
double slrt_sin(double x);
double slrt_cos(double x);
double slrt_tan(double x);
double slrt_asin(double x);
double slrt_acos(double x);
double slrt_atan(double x);
double slrt_atan2(double y, double x);
double slrt_sinh(double x);
double slrt_cosh(double x);
double slrt_tanh(double x);

static inline int32_t slrt_abs_int(slangsim_run *run, int32_t x, slrt_where where) {
  if (SLRT_UNLIKELY(x == INT32_MIN) && !run->model->wraps) slrt_fail_overflow(run, 0, 'n', x, 32, where);
  return x < 0 ? (int32_t)(0 - (uint32_t)x) : x;
}

static inline int64_t slrt_abs_long(slangsim_run *run, int64_t x, slrt_where where) {
  if (SLRT_UNLIKELY(x == INT64_MIN) && !run->model->wraps) slrt_fail_overflow(run, 0, 'n', x, 64, where);
  return x < 0 ? (int64_t)(0 - (uint64_t)x) : x;
}

static inline double slrt_abs_float(double x) { return __builtin_fabs(x); }

static inline int32_t slrt_min_int(int32_t a, int32_t b) { return b < a ? b : a; }
static inline int32_t slrt_max_int(int32_t a, int32_t b) { return b > a ? b : a; }
static inline int64_t slrt_min_long(int64_t a, int64_t b) { return b < a ? b : a; }
static inline int64_t slrt_max_long(int64_t a, int64_t b) { return b > a ? b : a; }
/* Unlike C's fmin and fmax, these do not hide a NaN. */
static inline double slrt_min_float(double a, double b) { return b < a || slrt_is_nan(b) ? b : a; }
static inline double slrt_max_float(double a, double b) { return b > a || slrt_is_nan(b) ? b : a; }

static inline int32_t slrt_wrapping_add_int(int32_t a, int32_t b) { return (int32_t)((uint32_t)a + (uint32_t)b); }
static inline int32_t slrt_wrapping_sub_int(int32_t a, int32_t b) { return (int32_t)((uint32_t)a - (uint32_t)b); }
static inline int32_t slrt_wrapping_mul_int(int32_t a, int32_t b) { return (int32_t)((uint32_t)a * (uint32_t)b); }
static inline int64_t slrt_wrapping_add_long(int64_t a, int64_t b) { return (int64_t)((uint64_t)a + (uint64_t)b); }
static inline int64_t slrt_wrapping_sub_long(int64_t a, int64_t b) { return (int64_t)((uint64_t)a - (uint64_t)b); }
static inline int64_t slrt_wrapping_mul_long(int64_t a, int64_t b) { return (int64_t)((uint64_t)a * (uint64_t)b); }

static inline int64_t slrt_wrapping_div_long(slangsim_run *run, int64_t a, int64_t b, slrt_where where) {
  if (SLRT_UNLIKELY(b == 0)) slrt_fail_division(run, where);
  return b == -1 ? slrt_wrapping_sub_long(0, a) : a / b;
}

static inline int32_t slrt_wrapping_div_int(slangsim_run *run, int32_t a, int32_t b, slrt_where where) {
  return (int32_t)slrt_wrapping_div_long(run, a, b, where);
}

SLRT_END
