#include "support/json_string.h"

#include "support/utf8.h"

#include <algorithm>

namespace slangsim {

void appendJsonString(std::string &out, std::string_view text) {
  const auto isSpecial = [](unsigned char c) { return c == '"' || c == '\\' || c == '<' || c < ' ' || c > 0x7F; };
  out += '"';
  for (;;) {
    const size_t plain = std::ranges::find_if(text, isSpecial) - text.begin();
    out += text.substr(0, plain);
    if (plain == text.size()) break;
    const utf8::Character special = utf8::first(text.substr(plain));
    constexpr char digits[] = "0123456789abcdef";
    if (special.code == '"' || special.code == '\\')
      out += {'\\', text[plain]};
    else if (special.code <= 0x7F)
      out += {'\\', 'u', '0', '0', digits[special.code >> 4], digits[special.code & 15]};
    else
      utf8::append(out, special.code);
    text.remove_prefix(plain + special.size);
  }
  out += '"';
}

} // namespace slangsim
