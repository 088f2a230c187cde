#include "values/string_helpers.h"

#include "values/array.h"
#include "values/parameters.h"
#include "values/string.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

static const char *end_of(const slrt_string *text) { return slrt_chars(text) + slrt_string_size(text); }

static slrt_string *between(slangsim_run *run, const char *start, const char *end) {
  return slrt_string_make(run, start, (size_t)(end - start));
}

slrt_string *slrt_substring(slangsim_run *run, const slrt_string *text, int64_t start, int64_t end, slrt_where where) {
  if (start < 0 || start > end || end > slrt_string_length(text))
    slrt_fail(run, where,
              "the substring from %" PRId64 " to %" PRId64 " is out of range for a string of length %" PRId32, start,
              end, slrt_string_length(text));
  return between(run, slrt_chars(text) + start, slrt_chars(text) + end);
}

slrt_string *slrt_substring_from(slangsim_run *run, const slrt_string *text, int64_t start, slrt_where where) {
  return slrt_substring(run, text, start, slrt_string_length(text), where);
}

/* `start` points into `text`. */
static const char *search(const slrt_string *text, const char *start, const slrt_string *part) {
  return memmem(start, (size_t)(end_of(text) - start), slrt_chars(part), slrt_string_size(part));
}

int32_t slrt_string_find(slangsim_run *run, const slrt_string *text, const slrt_string *part, int64_t start,
                         slrt_where where) {
  slrt_require(run, SLRT_NOT_NEGATIVE, "find", "start", (double)start, where);
  const char *found = start <= slrt_string_length(text) ? search(text, slrt_chars(text) + start, part) : NULL;
  return found ? (int32_t)(found - slrt_chars(text)) : -1;
}

bool slrt_string_contains(const slrt_string *text, const slrt_string *part) {
  return search(text, slrt_chars(text), part);
}

bool slrt_starts_with(const slrt_string *text, const slrt_string *prefix) {
  const size_t size = slrt_string_size(prefix);
  return size <= slrt_string_size(text) && memcmp(slrt_chars(text), slrt_chars(prefix), size) == 0;
}

bool slrt_ends_with(const slrt_string *text, const slrt_string *suffix) {
  const size_t size = slrt_string_size(suffix);
  return size <= slrt_string_size(text) && memcmp(end_of(text) - size, slrt_chars(suffix), size) == 0;
}

static void push_part(slangsim_run *run, slrt_array *parts, const char *start, const char *end) {
  slrt_string *part = between(run, start, end);
  slrt_array_push(run, parts, slrt_from_pointer(part), 0);
  slrt_release(run, part);
}

static slrt_array *split_characters(slangsim_run *run, const slrt_string *text) {
  slrt_array *parts = slrt_array_make(run, SLRT_STRING, 0, 0);
  for (const char *start = slrt_chars(text), *end; start < end_of(text); start = end) {
    for (end = start + 1; slrt_is_continuation(*end);) end++;
    push_part(run, parts, start, end);
  }
  return parts;
}

slrt_array *slrt_split(slangsim_run *run, const slrt_string *text, const slrt_string *separator) {
  if (!separator) return split_characters(run, text);
  slrt_array *parts = slrt_array_make(run, SLRT_STRING, 0, 0);
  const char *start = slrt_chars(text);
  for (const char *end; (end = search(text, start, separator)); start = end + separator->size)
    push_part(run, parts, start, end);
  push_part(run, parts, start, end_of(text));
  return parts;
}

static bool is_space(char byte) { return isspace((unsigned char)byte); }

slrt_array *slrt_split_words(slangsim_run *run, const slrt_string *text) {
  slrt_array *words = slrt_array_make(run, SLRT_STRING, 0, 0);
  for (const char *start = slrt_chars(text), *end; start < end_of(text); start = end + 1) {
    for (end = start; end < end_of(text) && !is_space(*end);) end++;
    if (end > start) push_part(run, words, start, end);
  }
  return words;
}

static char *append(char *place, const slrt_string *text) {
  return mempcpy(place, slrt_chars(text), slrt_string_size(text));
}

slrt_string *slrt_string_join(slangsim_run *run, const slrt_array *parts, const slrt_string *separator,
                              slrt_where where) {
  slrt_string *const *strings = parts->elements;
  uint64_t size = 0;
  for (int32_t i = 0; i < parts->length; i++)
    size += slrt_string_size(i ? separator : NULL) + slrt_string_size(strings[i]);
  slrt_string *whole = slrt_string_reserve(run, slrt_bounded_size(size), where);
  if (!whole) return NULL;
  char *place = whole->bytes;
  for (int32_t i = 0; i < parts->length; i++) place = append(append(place, i ? separator : NULL), strings[i]);
  return whole;
}

slrt_string *slrt_replace(slangsim_run *run, const slrt_string *text, const slrt_string *part,
                          const slrt_string *replacement, slrt_where where) {
  if (!part) slrt_fail(run, where, "'part' of 'replace' is empty, so there is nothing to look for");
  slrt_array *kept = slrt_split(run, text, part);
  slrt_string *replaced = slrt_string_join(run, kept, replacement, where);
  slrt_release(run, kept);
  return replaced;
}

slrt_string *slrt_repeat(slangsim_run *run, const slrt_string *text, int32_t count, slrt_where where) {
  slrt_require(run, SLRT_NOT_NEGATIVE, "repeat", "count", count, where);
  slrt_string *whole = slrt_string_reserve(run, slrt_bounded_size(slrt_string_size(text) * (uint64_t)count), where);
  if (!whole) return NULL;
  for (char *place = whole->bytes; place < end_of(whole);) place = append(place, text);
  return whole;
}

static slrt_string *converted(slangsim_run *run, const slrt_string *text, int (*convert)(int)) {
  slrt_string *result = slrt_string_reserve(run, slrt_string_size(text), 0);
  for (size_t i = 0; i < slrt_string_size(text); i++) result->bytes[i] = (char)convert((unsigned char)text->bytes[i]);
  return result;
}

slrt_string *slrt_upper(slangsim_run *run, const slrt_string *text) { return converted(run, text, toupper); }
slrt_string *slrt_lower(slangsim_run *run, const slrt_string *text) { return converted(run, text, tolower); }

slrt_string *slrt_trim(slangsim_run *run, const slrt_string *text) {
  const char *start = slrt_chars(text), *end = end_of(text);
  while (is_space(*start)) start++;
  while (end > start && is_space(end[-1])) end--;
  return between(run, start, end);
}
