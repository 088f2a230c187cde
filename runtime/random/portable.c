#include "random/portable.h"

#include <math.h>

/* log(2) in two parts. The first is short enough that its product with any exponent is exact. */
static const double ln2_high = 0x1.62e42feep-1, ln2_low = 0x1.a39ef35793c76p-33;

/* `count` is even. Even and odd powers are summed apart, which halves the chain of dependent operations. */
static inline double polynomial(const double *coefficients, int count, double x) {
  const double square = x * x;
  double even = coefficients[count - 2], odd = coefficients[count - 1];
  for (int i = count - 4; i >= 0; i -= 2) {
    even = even * square + coefficients[i];
    odd = odd * square + coefficients[i + 1];
  }
  return even + odd * x;
}

/* For an exponent in the normal range. */
static double power_of_two(int exponent) { return slrt_to_float((slrt_value)(exponent + 1023) << 52); }

double slrt_portable_exp(double x) {
  static const double taylor[] = {1. / 2,       1. / 6,        1. / 24,        1. / 120,
                                  1. / 720,     1. / 5040,     1. / 40320,     1. / 362880,
                                  1. / 3628800, 1. / 39916800, 1. / 479001600, 1. / 6227020800};
  if (fabs(x) > 800) return x > 0 ? INFINITY : 0;
  const int twos = (int)(x * M_LOG2E + copysign(0.5, x));
  const double rest = x - twos * ln2_high - twos * ln2_low;
  const double near_one = 1 + (rest + rest * rest * polynomial(taylor, sizeof taylor / sizeof *taylor, rest));
  return near_one * power_of_two(twos / 2) * power_of_two(twos - twos / 2);
}

/* log(m) is 2 atanh((m - 1) / (m + 1)), whose series is short when m is near 1. */
double slrt_portable_log(double x) {
  static const double series[] = {2. / 3, 2. / 5, 2. / 7, 2. / 9, 2. / 11, 2. / 13, 2. / 15, 2. / 17, 2. / 19, 2. / 21};
  if (x == 0) return -INFINITY;
  int twos;
  double mantissa = frexp(x, &twos);
  const int is_low = mantissa < M_SQRT1_2;
  mantissa *= 1 + is_low;
  twos -= is_low;
  const double excess = mantissa - 1, ratio = excess / (mantissa + 1), square = ratio * ratio;
  const double tail = square * polynomial(series, sizeof series / sizeof *series, square);
  return twos * ln2_high + (excess - (ratio * (excess - tail) - twos * ln2_low));
}

/* The quotient undoes the rounding of 1 + x. */
double slrt_portable_log1p(double x) {
  const double sum = 1 + x;
  return sum == 1 ? x : slrt_portable_log(sum) * (x / (sum - 1));
}
