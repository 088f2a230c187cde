#include "values/text.h"

#include "values/array.h"
#include "values/contents.h"
#include "values/map.h"
#include "values/string.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { FIRST_CAPACITY = 256 };

/* Gives the place for `size` more bytes. */
static char *make_room(slangsim_run *run, size_t size) {
  slrt_text *text = &run->text;
  if (size >= text->capacity - text->size) {
    const size_t capacity = FIRST_CAPACITY + 2 * text->size + size;
    text->bytes = slrt_reallocate(run, text->bytes, text->capacity, capacity);
    text->capacity = capacity;
  }
  return text->bytes + text->size;
}

void slrt_text_append(slangsim_run *run, const char *bytes, size_t size) {
  memcpy(make_room(run, size), bytes, size);
  run->text.size += size;
}

void slrt_text_string(slangsim_run *run, const slrt_string *string) {
  if (string) slrt_text_append(run, string->bytes, slrt_string_size(string));
}

static void append_word(slangsim_run *run, const char *word) { slrt_text_append(run, word, strlen(word)); }

static void append_printed(slangsim_run *run, const char *format, ...) {
  for (size_t room = SLRT_FLOAT_TEXT_SIZE;;) {
    char *place = make_room(run, room);
    va_list arguments;
    va_start(arguments, format);
    const int size = vsnprintf(place, room, format, arguments);
    va_end(arguments);
    if (size < 0) slrt_fail(run, 0, "the format '%s' makes too long a text", format);
    if ((size_t)size < room) {
      run->text.size += (size_t)size;
      return;
    }
    room = (size_t)size + 1;
  }
}

static void append_integer(slangsim_run *run, int64_t number) {
  char digits[sizeof "-9223372036854775808"], *const end = digits + sizeof digits, *first = end;
  uint64_t rest = number < 0 ? -(uint64_t)number : (uint64_t)number;
  do *--first = (char)('0' + rest % 10);
  while (rest /= 10);
  if (number < 0) *--first = '-';
  slrt_text_append(run, first, (size_t)(end - first));
}

/* A NaN's sign depends on the processor and on the optimiser, so it is never shown. */
static double printable(double number) { return isnan(number) ? NAN : number; }

static void append_float(slangsim_run *run, double number, bool exact) {
  const double shown_in_full = 1e6; /* by %g */
  if (number != 0 && fabs(number) < shown_in_full && number == (int32_t)number)
    append_integer(run, (int32_t)number);
  else if (exact)
    append_word(run, slrt_exact(number).text);
  else
    append_printed(run, "%g", printable(number));
}

static void append_int_or_enumerator(slangsim_run *run, int64_t number, const slrt_type *type) {
  for (uint32_t i = 0; i < type->member_count; i++) {
    if (type->members[i].value != number) continue;
    append_word(run, type->members[i].name);
    return;
  }
  append_integer(run, number);
}

/* One attempt to write a value. */
typedef struct writing {
  bool exact;
  int64_t references_left; /* to containers; below zero, the attempt has failed */
  slrt_map *written;       /* the addresses of the containers so far, if each is to be written only once */
} writing;

/* The containers that are being written, innermost first. */
typedef struct nesting {
  const struct nesting *outer;
  const void *container;
  int depth;
  writing *attempt;
} nesting;

static void append_value(slangsim_run *run, slrt_value value, const slrt_type *type, const nesting *inside);

static void append_array(slangsim_run *run, const slrt_type *type, const nesting *inside) {
  const slrt_array *array = inside->container;
  append_word(run, "[");
  for (int32_t i = 0; i < array->length; i++) {
    if (i) append_word(run, ", ");
    append_value(run, slrt_element(array, i), type->element, inside);
  }
  append_word(run, "]");
}

static void append_map(slangsim_run *run, const slrt_type *type, const nesting *inside) {
  append_word(run, "{");
  slrt_value key, value;
  for (uint32_t cursor = 0, count = 0; slrt_map_next(inside->container, &cursor, &key, &value); count++) {
    if (count) append_word(run, ", ");
    append_value(run, key, type->key, inside);
    append_word(run, ": ");
    append_value(run, value, type->element, inside);
  }
  append_word(run, "}");
}

static void append_object(slangsim_run *run, const slrt_type *type, const nesting *inside) {
  append_word(run, type->name);
  append_word(run, "(");
  for (uint32_t i = 0; i < type->member_count; i++) {
    const slrt_member *field = &type->members[i];
    if (i) append_word(run, ", ");
    append_word(run, field->name);
    append_word(run, "=");
    append_value(run, slrt_load((const char *)inside->container + field->value, field->type->kind), field->type,
                 inside);
  }
  append_word(run, ")");
}

static bool is_cut_short(slangsim_run *run, const void *container, const nesting *inside) {
  writing *attempt = inside->attempt;
  if (--attempt->references_left < 0 || inside->depth == SLRT_DEEPEST_NESTING) return true;
  if (attempt->written) {
    if (slrt_map_has(attempt->written, slrt_from_pointer(container))) return true;
    slrt_map_set(run, attempt->written, slrt_from_pointer(container), true);
    return false;
  }
  for (const nesting *level = inside; level; level = level->outer)
    if (level->container == container) return true;
  return false;
}

static void append_reference(slangsim_run *run, const void *container, const slrt_type *type, const nesting *outer) {
  const nesting inside = {outer, container, outer->depth + 1, outer->attempt};
  if (!container)
    append_word(run, "unset");
  else if (!slrt_is_container(type->kind))
    append_word(run, outer->depth == SLRT_DEEPEST_NESTING ? "..." : type->name);
  else if (is_cut_short(run, container, outer))
    append_word(run, "...");
  else if (type->kind == SLRT_ARRAY)
    append_array(run, type, &inside);
  else if (type->kind == SLRT_MAP)
    append_map(run, type, &inside);
  else
    append_object(run, type, &inside);
}

static void append_value(slangsim_run *run, slrt_value value, const slrt_type *type, const nesting *inside) {
  if (type->kind > SLRT_STRING)
    append_reference(run, slrt_to_pointer(value), type, inside);
  else
    slrt_text_value(run, value, type, inside->attempt->exact);
}

/* Leaves the text as it was if the attempt fails. */
static bool try_to_append(slangsim_run *run, const void *value, const slrt_type *type, writing attempt) {
  const size_t start = run->text.size;
  append_reference(run, value, type, &(nesting){.attempt = &attempt});
  if (attempt.references_left < 0) run->text.size = start;
  return attempt.references_left >= 0;
}

/* A container is written in full wherever it is reached, except inside itself. The paths to it can grow exponentially
 * in number, so if the text would be out of all proportion to the value, each container is written only once. */
__attribute__((noinline)) static void append_outermost(slangsim_run *run, const void *value, const slrt_type *type,
                                                       bool exact) {
  enum { FREE_REFERENCES = 100000, MOST_REPEATS = 10 };
  if (try_to_append(run, value, type, (writing){exact, FREE_REFERENCES, NULL})) return;
  const int64_t references = slrt_visit_containers(run, value, type, NULL, NULL);
  if (try_to_append(run, value, type, (writing){exact, FREE_REFERENCES + MOST_REPEATS * references, NULL})) return;
  slrt_map *written = slrt_map_make(run, SLRT_LONG, SLRT_BOOL);
  try_to_append(run, value, type, (writing){exact, INT64_MAX, written});
  slrt_map_destroy(run, written);
}

void slrt_text_value(slangsim_run *run, slrt_value value, const slrt_type *type, bool exact) {
  switch (type->kind) {
  case SLRT_BOOL: append_word(run, exact ? (value ? "true" : "false") : (value ? "1" : "0")); break;
  case SLRT_BYTE:
  case SLRT_INT:
  case SLRT_LONG: append_int_or_enumerator(run, (int64_t)value, type); break;
  case SLRT_FLOAT: append_float(run, slrt_to_float(value), exact); break;
  case SLRT_STRING: slrt_text_string(run, slrt_to_pointer(value)); break;
  default: append_outermost(run, slrt_to_pointer(value), type, exact); break;
  }
}

static void append_formatted_integer(slangsim_run *run, const char *conversion, int64_t number) {
  const size_t letter = strlen(conversion) - 1, size = letter + sizeof "lld";
  if (conversion[letter] == 'c') {
    append_printed(run, conversion, (int)number);
  } else if (strcmp(conversion, "%d") == 0) {
    append_integer(run, number);
  } else {
    char *widened = slrt_allocate(run, size);
    stpcpy(stpcpy(mempcpy(widened, conversion, letter), "ll"), conversion + letter);
    append_printed(run, widened, (long long)number);
    slrt_free(run, widened, size);
  }
}

void slrt_text_formatted(slangsim_run *run, const char *conversion, slrt_value value, slrt_kind kind) {
  if (kind == SLRT_STRING)
    append_printed(run, conversion, slrt_chars(slrt_to_pointer(value)));
  else if (kind == SLRT_FLOAT)
    append_printed(run, conversion, printable(slrt_to_float(value)));
  else
    append_formatted_integer(run, conversion, (int64_t)value);
}

slrt_string *slrt_text_take(slangsim_run *run) {
  const size_t size = run->text.size;
  run->text.size = 0;
  return slrt_string_make(run, run->text.bytes, size);
}

void slrt_text_print(slangsim_run *run) {
  /* The callback may ask for a param's value, which must not be written over the text that it is reading. */
  const slrt_text printed = run->text;
  run->text = (slrt_text){0};
  const slrt_host *host = &run->host;
  const bool accepted = !host->output || !printed.size || host->output(host->output_user, printed.bytes, printed.size);
  if (run->text.capacity) slrt_free(run, run->text.bytes, run->text.capacity);
  run->text = (slrt_text){printed.bytes, 0, printed.capacity};
  if (!accepted) slrt_leave(run, SLANGSIM_STOPPED);
}

void slrt_print_time(slangsim_run *run) {
  char time[SLANGSIM_TIME_TEXT_SIZE];
  slangsim_time_text(run, run->now, time);
  append_word(run, "Time now: ");
  append_word(run, time);
  append_word(run, "\n");
  slrt_text_print(run);
}
