#include "editor/server/columns.h"

#include "support/utf8.h"

#include <algorithm>

namespace slangsim::server {

size_t columnsOf(std::string_view text, Encoding encoding) {
  if (encoding == Encoding::Utf8) return text.size();
  const size_t pairs =
      encoding == Encoding::Utf16 ? std::ranges::count_if(text, [](unsigned char byte) { return byte >= 0xF0; }) : 0;
  return text.size() - std::ranges::count_if(text, utf8::isContinuation) + pairs;
}

size_t offsetOf(std::string_view text, size_t line, size_t column, Encoding encoding) {
  size_t at = 0;
  for (; line > 0; line--) {
    at = text.find_first_of("\r\n", at);
    if (at == std::string_view::npos) return text.size();
    at += text.substr(at).starts_with("\r\n") ? 2 : 1;
  }
  while (at < text.size() && text[at] != '\r' && text[at] != '\n') {
    const std::string_view character = text.substr(at, utf8::first(text.substr(at)).size);
    if (column < columnsOf(character, encoding)) break;
    column -= columnsOf(character, encoding);
    at += character.size();
  }
  return at;
}

} // namespace slangsim::server
