/* The address of every function in builtins.def, for binding a model in memory. Compiled to bitcode, the same table is
 * what gives the code generator their declarations, and the bodies of those that are inlined. */
#pragma once

#include "core/value.h"

SLRT_BEGIN

typedef struct slrt_symbol {
  const char *name;
  void (*address)(void);
} slrt_symbol;

/* Ends with a null name. */
extern const slrt_symbol slrt_symbols[];

SLRT_END
