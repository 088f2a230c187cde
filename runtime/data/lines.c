#include "data/lines.h"

#include "data/columns.h"
#include "values/string.h"

slrt_array *slrt_read_lines(slangsim_run *run, const slrt_string *path, slrt_where where) {
  slrt_string *name = slrt_string_make(run, SLANGSIM_LINES, sizeof SLANGSIM_LINES - 1);
  slrt_array *lines = slrt_read_strings(run, path, name, where);
  slrt_release(run, name);
  return lines;
}
