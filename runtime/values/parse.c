#include "values/parse.h"

#include "values/string.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef enum outcome { PARSED, MALFORMED, OUT_OF_RANGE } outcome;

static const char *skip_spaces(const char *text) {
  while (isspace((unsigned char)*text)) text++;
  return text;
}

static bool is_blank(const char *text) { return !*skip_spaces(text); }

static bool is_word(const char *text, const char *word) {
  text = skip_spaces(text);
  return strncmp(text, word, strlen(word)) == 0 && is_blank(text + strlen(word));
}

static outcome parse_integer(const char *text, int64_t lowest, int64_t highest, slrt_value *value) {
  char *end;
  errno = 0;
  const long long number = strtoll(text, &end, 10);
  if (end == text || !is_blank(end)) return MALFORMED;
  *value = (slrt_value)number;
  return errno == ERANGE || number < lowest || number > highest ? OUT_OF_RANGE : PARSED;
}

static outcome parse_float(const char *text, slrt_value *value) {
  char *end;
  errno = 0;
  const double number = strtod(text, &end);
  /* strtod also reads C's "0x1p3" and "nan(1)". */
  if (end == text || !is_blank(end) || strpbrk(text, "xX(")) return MALFORMED;
  *value = slrt_from_float(number);
  return errno == ERANGE && (number == 0 || isinf(number)) ? OUT_OF_RANGE : PARSED;
}

static outcome parse_number(const char *text, slrt_kind kind, slrt_value *value) {
  switch (kind) {
  case SLRT_BYTE: return parse_integer(text, 0, UINT8_MAX, value);
  case SLRT_INT: return parse_integer(text, INT32_MIN, INT32_MAX, value);
  case SLRT_LONG: return parse_integer(text, INT64_MIN, INT64_MAX, value);
  case SLRT_FLOAT: return parse_float(text, value);
  default: return MALFORMED;
  }
}

static bool parse_enumerator(const char *text, const slrt_type *type, slrt_value *value) {
  for (uint32_t i = 0; i < type->member_count; i++) {
    if (!is_word(text, type->members[i].name)) continue;
    *value = (slrt_value)type->members[i].value;
    return true;
  }
  return false;
}

bool slrt_parse(slangsim_run *run, const char *text, const slrt_type *type, slrt_value *value) {
  if (type->kind == SLRT_STRING) {
    *value = slrt_from_pointer(slrt_string_make(run, text, strlen(text)));
    return true;
  }
  if (type->kind == SLRT_BOOL) {
    *value = is_word(text, "true") || is_word(text, "1");
    return *value || is_word(text, "false") || is_word(text, "0");
  }
  if (type->kind == SLRT_INT && type->member_count) return parse_enumerator(text, type, value);
  return parse_number(text, type->kind, value) == PARSED;
}

static slrt_value cast(slangsim_run *run, const slrt_string *string, slrt_kind kind, const char *type,
                       slrt_where where) {
  const char *text = slrt_chars(string);
  slrt_value value;
  const outcome result = strlen(text) == slrt_string_size(string) ? parse_number(text, kind, &value) : MALFORMED;
  if (result == PARSED) return value;
  slrt_fail(run, where, "cannot cast %s to '%s': %s", slrt_quote(string).text, type,
            result == OUT_OF_RANGE ? "it does not fit"
            : kind == SLRT_FLOAT   ? "it is not a number"
                                   : "it is not a whole number");
}

int32_t slrt_string_to_int(slangsim_run *run, const slrt_string *text, slrt_where where) {
  return (int32_t)cast(run, text, SLRT_INT, "int", where);
}

int64_t slrt_string_to_long(slangsim_run *run, const slrt_string *text, slrt_where where) {
  return (int64_t)cast(run, text, SLRT_LONG, "long", where);
}

double slrt_string_to_float(slangsim_run *run, const slrt_string *text, slrt_where where) {
  return slrt_to_float(cast(run, text, SLRT_FLOAT, "float", where));
}

int32_t slrt_string_to_enum(slangsim_run *run, const slrt_string *text, const slrt_type *type, slrt_where where) {
  for (uint32_t i = 0; i < type->member_count; i++)
    if (strcmp(slrt_chars(text), type->members[i].name) == 0) return (int32_t)type->members[i].value;
  slrt_fail(run, where, "cannot cast %s to '%s': it has no member of that name", slrt_quote(text).text, type->name);
}
