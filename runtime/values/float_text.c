#include "values/float_text.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool reads_back(const char *text, double number) { return strtod(text, NULL) == number; }

/* Floats lie twice as far apart above a power of two as below it. So the nearest decimal of some length may fall too
 * far below it to read back, where the next one up does. */
static bool next_up_reads_back(char *text, int digits, double number) {
  int exponent;
  if (fabs(frexp(number, &exponent)) != 0.5 || !isnormal(number)) return false;
  snprintf(text, SLRT_FLOAT_TEXT_SIZE, "%#.*g", digits, number);
  char *last = strchrnul(text, 'e') - 1;
  if (*last == '9') return false;
  ++*last;
  return reads_back(text, number);
}

void slrt_float_text(double number, char text[SLRT_FLOAT_TEXT_SIZE]) {
  if (isnan(number)) {
    stpcpy(text, "nan");
  } else if (fabs(number) < 1e21 && number == trunc(number)) {
    snprintf(text, SLRT_FLOAT_TEXT_SIZE, "%.0f", number);
  } else {
    /* A normal float gives back any decimal of up to DBL_DIG digits, and %g drops the zeros after it. */
    for (int digits = isnormal(number) ? DBL_DIG : 1; digits <= DBL_DECIMAL_DIG; digits++) {
      snprintf(text, SLRT_FLOAT_TEXT_SIZE, "%.*g", digits, number);
      if (reads_back(text, number) || next_up_reads_back(text, digits, number)) break;
    }
  }
}

slrt_exact_text slrt_exact(double number) {
  slrt_exact_text exact;
  slrt_float_text(number, exact.text);
  return exact;
}
