#include "support/utf8.h"

namespace slangsim::utf8 {
namespace {

bool isCharacter(char32_t code) { return code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF); }

size_t encodedSize(char32_t code) { return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4; }

} // namespace

Character first(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1, true};

  constexpr Character invalid{replacement, 1, false};
  const size_t size = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
  if (lead < 0xC0 || lead > 0xF4 || text.size() < size) return invalid;
  char32_t code = lead & (0x7FU >> size);
  for (size_t i = 1; i < size; ++i) {
    if (!isContinuation(text[i])) return invalid;
    code = code << 6 | (static_cast<unsigned char>(text[i]) & 0x3FU);
  }
  return isCharacter(code) && encodedSize(code) == size ? Character{code, size, true} : invalid;
}

void append(std::string &text, char32_t code) {
  if (!isCharacter(code)) code = replacement;
  constexpr char32_t leadBits[] = {0x00, 0xC0, 0xE0, 0xF0};
  size_t following = encodedSize(code) - 1;
  text += static_cast<char>(leadBits[following] | code >> (6 * following));
  while (following-- > 0) text += static_cast<char>(0x80 | (code >> (6 * following) & 0x3F));
}

} // namespace slangsim::utf8
