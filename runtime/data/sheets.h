/* Sheets of data with typed columns, which the host reads. */
#pragma once

#include "values/array.h"

SLRT_BEGIN

/* Each of `fields` is an array of strings: a name, a type ("int", "enum"...), "optional" or "", and an enum's members.
 * The result has two arrays for each field: its values, with an enum's as indexes of its members, and whether each is
 * missing. `day_first` is as in slangsim_sheet. */
slrt_array *slrt_read_sheet(slangsim_run *run, const slrt_array *fields, const slrt_string *path,
                            const slrt_string *time_unit, const slrt_string *origin, int32_t day_first,
                            slrt_where where);

/* One of a sheet's arrays. */
static inline slrt_array *slrt_sheet_part(const slrt_array *sheet, int32_t index) {
  slrt_retain_value(SLRT_ARRAY, slrt_element(sheet, index));
  return (slrt_array *)slrt_to_pointer(slrt_element(sheet, index));
}

/* `read_numbers` with its options, and with `day_first` among them. */
slrt_array *slrt_read_numbers_with(slangsim_run *run, const slrt_string *path, const slrt_string *column,
                                   bool skip_missing, const slrt_string *time_unit, const slrt_string *origin,
                                   slrt_where where);
slrt_array *slrt_read_numbers_ordered(slangsim_run *run, const slrt_string *path, const slrt_string *column,
                                      bool skip_missing, const slrt_string *time_unit, const slrt_string *origin,
                                      bool day_first, slrt_where where);

SLRT_END
