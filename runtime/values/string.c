#include "values/string.h"

#include <string.h>

/* With room to grow, it is rounded up to one of four sizes between each power of two and the next. */
static inline size_t block_size(size_t size, bool has_room) {
  const size_t needed = sizeof(slrt_string) + size + 1;
  if (SLRT_LIKELY(!has_room)) return needed;
  const size_t step = (size_t)1 << (61 - __builtin_clzll(needed));
  return (needed + step - 1) & -step;
}

SLRT_ALWAYS_INLINE slrt_string *reserve(slangsim_run *run, size_t size, bool has_room, slrt_where where) {
  if (size > INT32_MAX) slrt_fail(run, where, "a string cannot have %zu bytes: the most is %d", size, INT32_MAX);
  slrt_string *string = slrt_allocate(run, block_size(size, has_room));
  string->header = (slrt_header){.refs = 1, .kind = SLRT_STRING, .detail = has_room};
  string->size = (int64_t)size;
  string->bytes[size] = 0;
  return string;
}

slrt_string *slrt_string_reserve(slangsim_run *run, size_t size, slrt_where where) {
  return size ? reserve(run, size, false, where) : NULL;
}

slrt_string *slrt_string_make(slangsim_run *run, const char *bytes, size_t size) {
  slrt_string *string = slrt_string_reserve(run, size, 0);
  if (string) memcpy(string->bytes, bytes, size);
  return string;
}

void slrt_string_destroy(slangsim_run *run, slrt_string *string) {
  slrt_free(run, string, block_size((size_t)string->size, string->header.detail));
}

SLRT_ALWAYS_INLINE slrt_string *joined(slangsim_run *run, slrt_string *left, slrt_string *right, bool has_room) {
  if (!left || !right) {
    slrt_string *whole = left ? left : right;
    slrt_retain(whole);
    return whole;
  }
  slrt_string *whole = reserve(run, slrt_string_size(left) + slrt_string_size(right), has_room, 0);
  memcpy(whole->bytes, left->bytes, slrt_string_size(left));
  memcpy(whole->bytes + left->size, right->bytes, slrt_string_size(right));
  return whole;
}

__attribute__((noinline)) slrt_string *slrt_string_concat(slangsim_run *run, slrt_string *left, slrt_string *right) {
  return joined(run, left, right, false);
}

__attribute__((noinline)) static slrt_string *grown(slangsim_run *run, slrt_string *left, slrt_string *right) {
  const size_t size = (size_t)left->size, whole = size + slrt_string_size(right);
  if (!left->header.detail || block_size(whole, false) > block_size(size, true) || whole > INT32_MAX)
    return joined(run, left, right, true);
  memcpy(left->bytes + size, slrt_chars(right), whole - size);
  left->bytes[whole] = 0;
  left->size = (int64_t)whole;
  left->header.refs++;
  return left;
}

slrt_string *slrt_string_append(slangsim_run *run, slrt_string *left, slrt_string *right, const slrt_string *replaced) {
  enum { CHEAP_TO_COPY = 32 };
  const bool may_grow = slrt_string_size(left) > CHEAP_TO_COPY && left == replaced && left->header.refs == 2;
  return may_grow ? grown(run, left, right) : slrt_string_concat(run, left, right);
}

int32_t slrt_string_compare(const slrt_string *left, const slrt_string *right) {
  if (left == right) return 0;
  const size_t left_size = slrt_string_size(left), right_size = slrt_string_size(right);
  const int order = memcmp(slrt_chars(left), slrt_chars(right), left_size < right_size ? left_size : right_size);
  return order ? order : (left_size > right_size) - (left_size < right_size);
}

slrt_quoted slrt_quote(const slrt_string *string) {
  enum { LONGEST = 60, LONGEST_CHARACTER = 4 };
  static const char special[] = "\\\"\n\r\t\b", escapes[] = "\\\"nrtb";
  slrt_quoted quoted = {"\""};
  size_t size = 1;
  const char *next = slrt_chars(string);
  for (; *next && size <= LONGEST + (slrt_is_continuation(*next) ? LONGEST_CHARACTER : 0); next++) {
    const char *found = strchr(special, *next);
    if (found) quoted.text[size++] = '\\';
    quoted.text[size++] = *(found ? &escapes[found - special] : next);
  }
  stpcpy(quoted.text + size, *next ? "...\"" : "\"");
  return quoted;
}
