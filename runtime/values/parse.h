/* Reading values from text. Spaces may surround a number; anything else that is not part of it is refused. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* Reads `text` as a bool, number, enum or string: what casts and params accept. False if it is not one. */
bool slrt_parse(slangsim_run *run, const char *text, const slrt_type *type, slrt_value *value);

int32_t slrt_string_to_int(slangsim_run *run, const slrt_string *text, slrt_where where);
int64_t slrt_string_to_long(slangsim_run *run, const slrt_string *text, slrt_where where);
double slrt_string_to_float(slangsim_run *run, const slrt_string *text, slrt_where where);
/* The member of the enum that has this name. */
int32_t slrt_string_to_enum(slangsim_run *run, const slrt_string *text, const slrt_type *type, slrt_where where);

SLRT_END
