#include "data/sheets.h"

#include "data/columns.h"
#include "values/string.h"

#include <string.h>

static const struct {
  const char *name;
  slrt_kind kind;
} field_types[] = {
    [SLANGSIM_FIELD_FLOAT] = {"float", SLRT_FLOAT}, [SLANGSIM_FIELD_STRING] = {"string", SLRT_STRING},
    [SLANGSIM_FIELD_BOOL] = {"bool", SLRT_BOOL},    [SLANGSIM_FIELD_BYTE] = {"byte", SLRT_BYTE},
    [SLANGSIM_FIELD_INT] = {"int", SLRT_INT},       [SLANGSIM_FIELD_LONG] = {"long", SLRT_LONG},
    [SLANGSIM_FIELD_ENUM] = {"enum", SLRT_INT},
};

static int32_t seconds_in(slangsim_run *run, const slrt_string *time_unit, slrt_where where) {
  static const struct {
    const char *name;
    int32_t seconds;
  } units[] = {{"", 0}, {"seconds", 1}, {"minutes", 60}, {"hours", 3600}, {"days", 86400}};
  for (size_t i = 0; i < sizeof units / sizeof *units; i++)
    if (strcmp(slrt_chars(time_unit), units[i].name) == 0) return units[i].seconds;
  slrt_fail(run, where, "'time_unit' is %s, but must be \"seconds\", \"minutes\", \"hours\" or \"days\"",
            slrt_quote(time_unit).text);
}

/* Has the host fill in `fields`, and gives the number of rows. */
static size_t ask_for_sheet(slangsim_run *run, slangsim_field *fields, size_t field_count, const slrt_string *path,
                            const slrt_string *time_unit, const slrt_string *origin, int32_t day_first,
                            slrt_where where) {
  if (!time_unit && (origin || day_first >= 0))
    slrt_fail(run, where, "'%s' is for dates and times, so 'time_unit' must be given too",
              origin ? "origin" : "day_first");
  slangsim_sheet sheet = {.path = slrt_chars(path),
                          .model_folder = run->model->folder,
                          .unit_seconds = seconds_in(run, time_unit, where),
                          .origin = slrt_chars(origin),
                          .day_first = day_first,
                          .fields = fields,
                          .field_count = field_count};
  if (!run->host.sheet)
    slrt_fail(run, where, "cannot read '%s': the host program has not called slangsim_on_sheet", sheet.path);
  run->host.sheet(run->host.sheet_user, &sheet);
  if (sheet.error) slrt_fail(run, where, "%s", sheet.error);
  return sheet.count;
}

enum { NAME, TYPE, OPTIONAL, FIRST_MEMBER };

static const char *word_at(const slrt_array *words, size_t index) {
  return slrt_chars(slrt_to_pointer(slrt_element(words, (int64_t)index)));
}

/* The caller frees its list of members. */
static slangsim_field field_from(slangsim_run *run, const slrt_array *words) {
  slangsim_field field = {.name = word_at(words, NAME),
                          .optional = *word_at(words, OPTIONAL),
                          .member_count = (size_t)words->length - FIRST_MEMBER};
  while (strcmp(field_types[field.type].name, word_at(words, TYPE)) != 0) field.type++;
  const char **members = slrt_reallocate(run, NULL, 0, field.member_count * sizeof *members);
  for (size_t i = 0; i < field.member_count; i++) members[i] = word_at(words, FIRST_MEMBER + i);
  field.members = members;
  return field;
}

static bool is_missing(const slangsim_field *field, size_t row) { return field->missing && field->missing[row]; }

static slrt_value cell_value(slangsim_run *run, const slangsim_field *field, size_t row) {
  if (field->type == SLANGSIM_FIELD_FLOAT) return slrt_from_float(field->numbers[row]);
  if (field->type != SLANGSIM_FIELD_STRING) return (slrt_value)field->integers[row];
  return slrt_from_pointer(slrt_string_make(run, field->strings[row], strlen(field->strings[row])));
}

slrt_array *slrt_read_sheet(slangsim_run *run, const slrt_array *fields, const slrt_string *path,
                            const slrt_string *time_unit, const slrt_string *origin, int32_t day_first,
                            slrt_where where) {
  const size_t width = (size_t)fields->length;
  slangsim_field *asked = slrt_allocate(run, width * sizeof *asked);
  for (size_t i = 0; i < width; i++) asked[i] = field_from(run, slrt_to_pointer(slrt_element(fields, (int64_t)i)));
  const int64_t count = (int64_t)ask_for_sheet(run, asked, width, path, time_unit, origin, day_first, where);
  slrt_array *sheet = slrt_array_make(run, SLRT_ARRAY, 0, where);
  for (const slangsim_field *field = asked; field < asked + width; field++) {
    slrt_array *values = slrt_array_make(run, field_types[field->type].kind, count, where);
    slrt_array *missing = slrt_array_make(run, SLRT_BOOL, count, where);
    for (int64_t row = 0; row < count; row++)
      if (is_missing(field, (size_t)row))
        slrt_set_element(missing, row, true);
      else
        slrt_set_element(values, row, cell_value(run, field, (size_t)row));
    slrt_array_push(run, sheet, slrt_from_pointer(values), where);
    slrt_array_push(run, sheet, slrt_from_pointer(missing), where);
    slrt_release(run, values);
    slrt_release(run, missing);
    slrt_reallocate(run, (void *)field->members, field->member_count * sizeof *field->members, 0);
  }
  slrt_free(run, asked, width * sizeof *asked);
  return sheet;
}

static slrt_array *read_present_numbers(slangsim_run *run, const slrt_string *path, const slrt_string *column,
                                        bool skip_missing, const slrt_string *time_unit, const slrt_string *origin,
                                        int32_t day_first, slrt_where where) {
  if (!skip_missing && !time_unit && !origin && day_first < 0) return slrt_read_numbers(run, path, column, where);
  slangsim_field field = {.name = slrt_chars(column), .type = SLANGSIM_FIELD_FLOAT, .skips_missing = skip_missing};
  const size_t count = ask_for_sheet(run, &field, 1, path, time_unit, origin, day_first, where);
  return slrt_copy_numbers(run, field.numbers, count, where);
}

slrt_array *slrt_read_numbers_with(slangsim_run *run, const slrt_string *path, const slrt_string *column,
                                   bool skip_missing, const slrt_string *time_unit, const slrt_string *origin,
                                   slrt_where where) {
  return read_present_numbers(run, path, column, skip_missing, time_unit, origin, -1, where);
}

slrt_array *slrt_read_numbers_ordered(slangsim_run *run, const slrt_string *path, const slrt_string *column,
                                      bool skip_missing, const slrt_string *time_unit, const slrt_string *origin,
                                      bool day_first, slrt_where where) {
  return read_present_numbers(run, path, column, skip_missing, time_unit, origin, day_first, where);
}
