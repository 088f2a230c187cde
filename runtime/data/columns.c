#include "data/columns.h"

#include "values/array.h"
#include "values/string.h"

#include <string.h>

static slangsim_column ask_host(slangsim_run *run, const slrt_string *path, const slrt_string *name, bool numeric,
                                slrt_where where) {
  if (!run->host.column)
    slrt_fail(run, where, "cannot read '%s': the host program has not called slangsim_on_column", slrt_chars(path));
  slangsim_column column = {
      .path = slrt_chars(path), .model_folder = run->model->folder, .name = slrt_chars(name), .numeric = numeric};
  run->host.column(run->host.column_user, &column);
  if (column.error) slrt_fail(run, where, "%s", column.error);
  return column;
}

slrt_array *slrt_copy_numbers(slangsim_run *run, const double *numbers, size_t count, slrt_where where) {
  if (count > INT32_MAX) slrt_fail(run, where, "the column has more numbers than an array can hold");
  const slrt_array borrowed = {
      .header = {.kind = SLRT_ARRAY, .detail = SLRT_FLOAT}, .length = (int32_t)count, .elements = (void *)numbers};
  return slrt_array_copy(run, &borrowed);
}

slrt_array *slrt_read_numbers(slangsim_run *run, const slrt_string *path, const slrt_string *column, slrt_where where) {
  const slangsim_column answer = ask_host(run, path, column, true, where);
  return slrt_copy_numbers(run, answer.numbers, answer.count, where);
}

slrt_array *slrt_read_strings(slangsim_run *run, const slrt_string *path, const slrt_string *column, slrt_where where) {
  const slangsim_column answer = ask_host(run, path, column, false, where);
  slrt_array *strings = slrt_array_make(run, SLRT_STRING, (int64_t)answer.count, where);
  for (int32_t i = 0; i < strings->length; i++)
    slrt_set_element(strings, i,
                     slrt_from_pointer(slrt_string_make(run, answer.strings[i], strlen(answer.strings[i]))));
  return strings;
}
