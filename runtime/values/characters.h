/* Between UTF-8 characters and their Unicode numbers. */
#pragma once

#include "core/run.h"

SLRT_BEGIN

/* Of the character that starts at the byte `offset`. If none does, the run fails. */
int32_t slrt_char_code(slangsim_run *run, const slrt_string *text, int64_t offset, slrt_where where);
slrt_string *slrt_from_char_code(slangsim_run *run, int32_t code, slrt_where where);

SLRT_END
