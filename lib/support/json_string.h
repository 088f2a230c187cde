// Quotes text for JSON.
#pragma once

#include <string>
#include <string_view>

namespace slangsim {

/// In quotes, and safe inside an HTML script element too. Bytes that are not UTF-8 become the replacement character.
void appendJsonString(std::string &out, std::string_view text);

inline std::string jsonString(std::string_view text) {
  std::string quoted;
  appendJsonString(quoted, text);
  return quoted;
}

} // namespace slangsim
