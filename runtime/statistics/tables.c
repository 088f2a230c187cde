/* The texts of a row's cells lie one after another in the run's text, each with its zero byte. */
#include "statistics/tables.h"

#include "values/text.h"

#include <math.h>
#include <string.h>

void slrt_add_cell(slangsim_run *run, slrt_value value, const slrt_type *type) {
  const double number = type->kind == SLRT_STRING  ? NAN
                        : type->kind == SLRT_FLOAT ? slrt_to_float(value)
                                                   : (double)(int64_t)value;
  if (type->kind == SLRT_STRING) {
    const char *text = slrt_chars(slrt_to_pointer(value));
    slrt_text_append(run, text, strlen(text));
  } else if (!isnan(number)) {
    slrt_text_value(run, value, type, true);
  }
  slrt_text_append(run, "", 1);
  slrt_results *results = &run->results;
  results->cells =
      slrt_grow_list(run, results->cells, results->cell_count, &results->cell_capacity, sizeof(slangsim_cell));
  results->cells[results->cell_count++].number = number;
}

void slrt_end_row(slangsim_run *run, uint32_t table) {
  slrt_results *results = &run->results;
  SLRT_ASSERT(results->cell_count == run->model->tables[table].column_count);
  /* The host may read the run, which writes text of its own. */
  const slrt_text texts = run->text;
  run->text = (slrt_text){0};
  const char *text = texts.bytes;
  for (size_t i = 0; i < results->cell_count; i++, text += strlen(text) + 1) results->cells[i].text = text;
  results->cell_count = 0;
  const bool accepted = run->host.row(run->host.row_user, &(slangsim_row){table, run->now, results->cells});
  if (run->text.capacity) slrt_free(run, run->text.bytes, run->text.capacity);
  run->text = (slrt_text){texts.bytes, 0, texts.capacity};
  if (!accepted) slrt_leave(run, SLANGSIM_STOPPED);
}
