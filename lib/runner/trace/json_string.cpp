#include "runner/trace/json_string.h"

#include "support/utf8.h"

namespace slangsim::trace {

std::string jsonString(std::string_view text) {
  std::string quoted = "\"";
  while (!text.empty()) {
    const utf8::Character character = utf8::first(text);
    if (character.code == '"' || character.code == '\\') quoted += '\\';
    if (character.code < ' ')
      quoted += std::string(character.code < 16 ? "\\u000" : "\\u001") + "0123456789abcdef"[character.code % 16];
    else
      utf8::append(quoted, character.code);
    text.remove_prefix(character.size);
  }
  return quoted + '"';
}

} // namespace slangsim::trace
