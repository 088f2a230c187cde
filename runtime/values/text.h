/* Values as text. Text is built up in the run, then taken as a string or printed. Nothing else runs in between. */
#pragma once

#include "core/run.h"
#include "values/float_text.h"

SLRT_BEGIN

void slrt_text_append(slangsim_run *run, const char *bytes, size_t size);
void slrt_text_string(slangsim_run *run, const slrt_string *string);
/* As `print` shows it, or if `exact`, as `string(...)` does. */
void slrt_text_value(slangsim_run *run, slrt_value value, const slrt_type *type, bool exact);
/* One checked C conversion with no length modifier, such as "%-8.2f". `kind` is LONG, FLOAT or STRING to suit it. */
void slrt_text_formatted(slangsim_run *run, const char *conversion, slrt_value value, slrt_kind kind);
slrt_string *slrt_text_take(slangsim_run *run);
/* Hands the text to the host, and stops the run if the host refuses it. */
void slrt_text_print(slangsim_run *run);
void slrt_print_time(slangsim_run *run);

SLRT_END
