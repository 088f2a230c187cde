/* Declares all that library.def lists, and what the rest of the runtime needs from those modules. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* `length` cleared elements. A length below zero or above INT32_MAX fails the run. */
slrt_array *slrt_array_make(slangsim_run *run, slrt_kind element, int64_t length, slrt_where where);

typedef struct slrt_map slrt_map;
slrt_map *slrt_map_make(slangsim_run *run, slrt_kind key, slrt_kind value);
bool slrt_map_has(const slrt_map *map, slrt_value key);
/* A missing key fails the run. */
slrt_value slrt_map_get(slangsim_run *run, const slrt_map *map, slrt_value key, slrt_where where);
void slrt_map_set(slangsim_run *run, slrt_map *map, slrt_value key, slrt_value value);
/* Releases the keys and values, and frees the map. */
void slrt_map_destroy(slangsim_run *run, slrt_map *map);

slrt_string *slrt_string_make(slangsim_run *run, const char *bytes, size_t size);
void slrt_string_destroy(slangsim_run *run, slrt_string *string);
slrt_string *slrt_string_concat(slangsim_run *run, slrt_string *left, slrt_string *right);
/* Below, at or above zero, byte by byte. */
int32_t slrt_string_compare(const slrt_string *left, const slrt_string *right);
/* Reads `text` as a bool, number, enum or string: what casts and params accept. False if it is not one. */
bool slrt_parse(slangsim_run *run, const char *text, const slrt_type *type, slrt_value *value);

double slrt_float_remainder(double left, double right);

/* Text is built up in the run, then taken as a string or printed. Nothing else runs in between. */
void slrt_text_append(slangsim_run *run, const char *bytes, size_t size);
void slrt_text_string(slangsim_run *run, const slrt_string *string);
/* As `print` shows it, or if `exact`, as `string(...)` does. */
void slrt_text_value(slangsim_run *run, slrt_value value, const slrt_type *type, bool exact);
/* One checked C conversion with no length modifier, such as "%-8.2f". `kind` is LONG, FLOAT or STRING to suit it. */
void slrt_text_formatted(slangsim_run *run, const char *conversion, slrt_value value, slrt_kind kind);
slrt_string *slrt_text_take(slangsim_run *run);
/* Hands the text to the host, and stops the run if the host refuses it. */
void slrt_text_print(slangsim_run *run);

/* The shortest text that reads back as `number`. */
enum { SLRT_FLOAT_TEXT_SIZE = 32 };
void slrt_float_text(double number, char text[SLRT_FLOAT_TEXT_SIZE]);

/* Seeds the default stream from the run's seed and replication. */
void slrt_seed_streams(slangsim_run *run);

void slrt_array_push(slangsim_run *run, slrt_array *array, slrt_value value, slrt_where where);
slrt_value slrt_array_pop(slangsim_run *run, slrt_array *array, slrt_where where);
void slrt_array_insert(slangsim_run *run, slrt_array *array, int64_t index, slrt_value value, slrt_where where);
slrt_value slrt_array_remove(slangsim_run *run, slrt_array *array, int64_t index, slrt_where where);
slrt_array *slrt_array_copy(slangsim_run *run, const slrt_array *array);
void slrt_array_sort(slangsim_run *run, slrt_array *array);
slrt_value slrt_map_get_or(const slrt_map *map, slrt_value key, slrt_value fallback);
void slrt_map_remove(slangsim_run *run, slrt_map *map, slrt_value key);
slrt_array *slrt_map_keys(slangsim_run *run, const slrt_map *map);
int32_t slrt_map_length(const slrt_map *map);
int32_t slrt_string_length(const slrt_string *text);
int32_t slrt_string_to_int(slangsim_run *run, const slrt_string *text, slrt_where where);
int64_t slrt_string_to_long(slangsim_run *run, const slrt_string *text, slrt_where where);
double slrt_string_to_float(slangsim_run *run, const slrt_string *text, slrt_where where);
double slrt_sqrt(double x);
slrt_stream *slrt_stream_named(slangsim_run *run, slrt_string *name);
double slrt_exponential(slangsim_run *run, double mean, slrt_stream *stream, slrt_where where);

SLRT_END
