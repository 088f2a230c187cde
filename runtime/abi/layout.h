/* Defines the facts that layout.def lists, for symbols.c alone to include. The code generator reads them from the
 * bitcode, and no model keeps them. */
#pragma once

#include "modelling/jobs.h"
#include "modelling/signal.h"
#include "scheduler/waiting.h"
#include "scheduler/watch.h"

#include <stddef.h>

typedef void *slrt_pointer;

const int32_t slrt_layout[][2] = {
#define STRUCT(type) {sizeof(type), _Alignof(type)},
#define MEMBER(type, member) {offsetof(type, member), sizeof(__typeof__(((type *)0)->member))},
#define FLEXIBLE_MEMBER(type, member) {offsetof(type, member), 0},
#define CONSTANT(name) {name, 0},
#include "abi/layout.def"
};

/* That of a string that is never freed. */
const slrt_header slrt_constant_string_header = {.kind = SLRT_STRING};
