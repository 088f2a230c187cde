/* Steele and White's method, as Burger and Dybvig state it, in exact integers. The float is `rest / scale`, and all
 * numbers up to `below / scale` under it and `above / scale` over it read back as it. Digits are taken off the fraction
 * until what they spell, or that with its last digit one higher, lies in this interval. */
#include "values/float_text.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

/* A natural number, lowest limb first, with no zero limb on top. The largest is a little over 2 to the 1,076th. */
typedef struct natural {
  int size;
  uint32_t limbs[36];
} natural;

static void multiply(natural *number, uint32_t factor) {
  uint64_t carry = 0;
  for (int i = 0; i < number->size; i++, carry >>= 32)
    number->limbs[i] = (uint32_t)(carry += (uint64_t)number->limbs[i] * factor);
  if (carry) number->limbs[number->size++] = (uint32_t)carry;
}

/* `value` times 2 and 10 to these powers, where a power below zero counts as zero. */
static natural scaled(uint64_t value, int twos, int tens) {
  natural number = {value >> 32 ? 2 : 1, {(uint32_t)value, (uint32_t)(value >> 32)}};
  for (; twos > 0; twos -= 31) multiply(&number, (uint32_t)1 << (twos < 31 ? twos : 31));
  for (; tens >= 9; tens -= 9) multiply(&number, 1000000000);
  for (; tens > 0; tens--) multiply(&number, 10);
  return number;
}

static int compare(const natural *left, const natural *right) {
  if (left->size != right->size) return left->size - right->size;
  for (int i = left->size; i--;)
    if (left->limbs[i] != right->limbs[i]) return left->limbs[i] < right->limbs[i] ? -1 : 1;
  return 0;
}

/* `right` is no larger than `left`. */
static void subtract(natural *left, const natural *right) {
  bool borrow = false;
  for (int i = 0; i < left->size; i++) {
    const uint64_t taken = (uint64_t)(i < right->size ? right->limbs[i] : 0) + borrow;
    borrow = left->limbs[i] < taken;
    left->limbs[i] -= (uint32_t)taken;
  }
  while (left->size && !left->limbs[left->size - 1]) left->size--;
}

/* Its value is d.ddd times 10 to the `exponent`. */
typedef struct decimal {
  char digits[DBL_DECIMAL_DIG + 2];
  int exponent;
} decimal;

/* `number` is finite and above zero. */
static decimal shortest_decimal(double number) {
  const uint64_t bits = slrt_from_float(number), hidden_bit = (uint64_t)1 << (DBL_MANT_DIG - 1);
  const int biased = (int)(bits / hidden_bit),
            twos = (biased ? biased : 1) - 1075 - 2; /* in quarters of the last place */
  const uint64_t mantissa = bits % hidden_bit + (biased ? hidden_bit : 0);
  /* If this is too high, the first digit is a 0 that is dropped. */
  decimal result = {.exponent = (int)ceil(log10(number))};
  natural rest = scaled(4 * mantissa, twos, -result.exponent), above = scaled(2, twos, -result.exponent);
  /* Floats lie twice as close below a power of two as above it. */
  natural below = mantissa == hidden_bit && biased > 1 ? scaled(1, twos, -result.exponent) : above;
  const natural scale = scaled(1, -twos, result.exponent);
  const int ends_count = mantissa % 2 == 0; /* a tie reads back as the even float */
  for (char *digit = result.digits;; multiply(&rest, 10), multiply(&below, 10), multiply(&above, 10)) {
    for (*digit = '0'; compare(&rest, &scale) >= 0; ++*digit) subtract(&rest, &scale);
    natural to_next = scale;
    subtract(&to_next, &rest);
    const bool this_fits = compare(&rest, &below) < ends_count, next_fits = compare(&to_next, &above) < ends_count;
    if (next_fits && (!this_fits || compare(&to_next, &rest) < *digit % 2)) ++*digit;
    if (this_fits || next_fits) return result;
    if (digit == result.digits && *digit == '0')
      result.exponent--;
    else
      digit++;
  }
}

/* As %g would, for a number that is not whole or else is at least 1e21. */
static void write_decimal(char *text, const decimal *number) {
  const int exponent = number->exponent;
  const bool is_scientific = exponent < -4 || exponent >= 21;
  const char *digit = number->digits;
  for (int place = is_scientific || exponent < 0 ? 0 : exponent; *digit; place--) {
    if (place == -1) *text++ = '.';
    *text++ = (char)(!is_scientific && place > exponent ? '0' : *digit++);
  }
  *text = '\0';
  if (is_scientific) snprintf(text, sizeof "e-324", "e%+03d", exponent);
}

void slrt_float_text(double number, char text[SLRT_FLOAT_TEXT_SIZE]) {
  if (isnan(number)) {
    stpcpy(text, "nan");
  } else if (isinf(number) || (fabs(number) < 1e21 && number == trunc(number))) {
    snprintf(text, SLRT_FLOAT_TEXT_SIZE, "%.0f", number);
  } else {
    const decimal shortest = shortest_decimal(fabs(number));
    if (number < 0) *text++ = '-';
    write_decimal(text, &shortest);
  }
}

slrt_exact_text slrt_exact(double number) {
  slrt_exact_text exact;
  slrt_float_text(number, exact.text);
  return exact;
}
