#include "support/letter_case.h"

#include "support/utf8.h"

namespace slangsim {

std::string lowerCase(std::string_view text) {
  std::string lower;
  while (!text.empty()) {
    const utf8::Character character = utf8::first(text);
    const auto within = [&](char32_t first, char32_t last) {
      return character.code >= first && character.code <= last;
    };
    if (within(U'A', U'Z') || within(U'À', U'Ö') || within(U'Ø', U'Þ') || within(U'Α', U'Ω') || within(U'А', U'Я'))
      utf8::append(lower, character.code + (U'a' - U'A'));
    else
      lower += text.substr(0, character.size);
    text.remove_prefix(character.size);
  }
  return lower;
}

} // namespace slangsim
