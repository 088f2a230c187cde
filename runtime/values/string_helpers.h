/* The built-ins that search, cut and build strings. Offsets count bytes. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* From `start` up to but not including `end`. */
slrt_string *slrt_substring(slangsim_run *run, const slrt_string *text, int64_t start, int64_t end, slrt_where where);
slrt_string *slrt_substring_from(slangsim_run *run, const slrt_string *text, int64_t start, slrt_where where);

/* The first offset of `part` at or after `start`, or -1. */
int32_t slrt_string_find(slangsim_run *run, const slrt_string *text, const slrt_string *part, int64_t start,
                         slrt_where where);
bool slrt_string_contains(const slrt_string *text, const slrt_string *part);
bool slrt_starts_with(const slrt_string *text, const slrt_string *prefix);
bool slrt_ends_with(const slrt_string *text, const slrt_string *suffix);

/* An empty separator splits into UTF-8 characters. */
slrt_array *slrt_split(slangsim_run *run, const slrt_string *text, const slrt_string *separator);
slrt_array *slrt_split_words(slangsim_run *run, const slrt_string *text);
slrt_string *slrt_string_join(slangsim_run *run, const slrt_array *parts, const slrt_string *separator,
                              slrt_where where);
slrt_string *slrt_replace(slangsim_run *run, const slrt_string *text, const slrt_string *part,
                          const slrt_string *replacement, slrt_where where);
slrt_string *slrt_repeat(slangsim_run *run, const slrt_string *text, int32_t count, slrt_where where);

/* These three know only ASCII's letters and spaces. */
slrt_string *slrt_upper(slangsim_run *run, const slrt_string *text);
slrt_string *slrt_lower(slangsim_run *run, const slrt_string *text);
slrt_string *slrt_trim(slangsim_run *run, const slrt_string *text);

SLRT_END
