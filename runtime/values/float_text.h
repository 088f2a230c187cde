/* The shortest text that reads back as a given float. */
#pragma once

#include "core/value.h"

SLRT_BEGIN

enum { SLRT_FLOAT_TEXT_SIZE = 32 };

/* There is an exponent only below 1e-4 and from 1e21 on. */
void slrt_float_text(double number, char text[SLRT_FLOAT_TEXT_SIZE]);

typedef struct slrt_exact_text {
  char text[SLRT_FLOAT_TEXT_SIZE];
} slrt_exact_text;

/* The same, for use as an argument. */
slrt_exact_text slrt_exact(double number);

SLRT_END
