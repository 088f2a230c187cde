#include "values/characters.h"

#include "values/string.h"

#include <inttypes.h>

enum { LAST_CODE = 0x10FFFF, FIRST_SURROGATE = 0xD800, LAST_SURROGATE = 0xDFFF };

/* A first byte starts with as many ones as the character has bytes, except in ASCII. */
static int leading_ones(char byte) { return __builtin_clz(~((uint32_t)(unsigned char)byte << 24)); }

int32_t slrt_char_code(slangsim_run *run, const slrt_string *text, int64_t offset, slrt_where where) {
  if (offset < 0 || offset >= slrt_string_length(text))
    slrt_fail(run, where, "offset %" PRId64 " is out of range for a string of length %" PRId32, offset,
              slrt_string_length(text));
  const char *bytes = text->bytes + offset;
  const int size = leading_ones(bytes[0]);
  if (size == 0) return bytes[0];
  int32_t code = bytes[0] & 0x7F >> size;
  int taken = 1;
  for (; taken < size && taken < 4 && slrt_is_continuation(bytes[taken]); taken++)
    code = code << 6 | (bytes[taken] & 0x3F);
  if (size == 1 || taken < size)
    slrt_fail(run, where, "no whole character starts at offset %" PRId64 "; split(text, \"\") gives the characters",
              offset);
  return code;
}

slrt_string *slrt_from_char_code(slangsim_run *run, int32_t code, slrt_where where) {
  if (code < 1 || code > LAST_CODE || (code >= FIRST_SURROGATE && code <= LAST_SURROGATE))
    slrt_fail(run, where, "'code' of 'from_char_code' is %" PRId32 ", which is no character that a string can hold",
              code);
  const size_t size = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
  slrt_string *character = slrt_string_reserve(run, size, where);
  for (size_t i = size - 1; i > 0; i--, code >>= 6) character->bytes[i] = (char)(0x80 | (code & 0x3F));
  character->bytes[0] = (char)(size == 1 ? code : 0xFF00 >> size | code);
  return character;
}
