/* Making and comparing strings. Sizes and offsets count bytes. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

static inline size_t slrt_string_size(const slrt_string *string) { return string ? (size_t)string->size : 0; }
static inline int32_t slrt_string_length(const slrt_string *text) { return (int32_t)slrt_string_size(text); }

/* A string for the caller to fill, or null if `size` is zero. A size above INT32_MAX fails the run. */
slrt_string *slrt_string_reserve(slangsim_run *run, size_t size, slrt_where where);
slrt_string *slrt_string_make(slangsim_run *run, const char *bytes, size_t size);
void slrt_string_destroy(slangsim_run *run, slrt_string *string);
slrt_string *slrt_string_concat(slangsim_run *run, slrt_string *left, slrt_string *right);
/* The same, for a result that the caller stores over `replaced`. The caller has its own reference to `left`. If the
 * only other is the one that is replaced, `left` grows where it is, in amortised time for the bytes that are added. */
slrt_string *slrt_string_append(slangsim_run *run, slrt_string *left, slrt_string *right, const slrt_string *replaced);
/* Below, at or above zero, byte by byte. */
int32_t slrt_string_compare(const slrt_string *left, const slrt_string *right);

typedef struct slrt_quoted {
  char text[96];
} slrt_quoted;

/* A string for a message: in double quotes, on one line, and cut short if it is long. */
slrt_quoted slrt_quote(const slrt_string *string);

/* Whether `byte` is the second or a later one of a UTF-8 character. */
static inline bool slrt_is_continuation(char byte) { return (byte & 0xC0) == 0x80; }

SLRT_END
