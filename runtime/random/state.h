/* What a run keeps for its random numbers. */
#pragma once

#include "core/value.h"

typedef struct slrt_stream {
  slrt_header header;
  uint64_t state[4];
} slrt_stream;

typedef struct slrt_streams {
  slrt_stream standard;
  struct slrt_map *by_name;
} slrt_streams;
