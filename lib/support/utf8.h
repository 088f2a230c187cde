// Characters in UTF-8 text.
#pragma once

#include <string>
#include <string_view>

namespace slangsim::utf8 {

inline constexpr char32_t replacement = 0xFFFD;

/// Whether `byte` is a character's second or later byte.
inline bool isContinuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

struct Character {
  char32_t code;
  /// In bytes.
  size_t size;
  /// If not, `code` is the replacement character and `size` is 1.
  bool valid;
};

/// The first character of `text`, which is not empty.
Character first(std::string_view text);

/// Appends `code`, or the replacement character if it is not a Unicode character.
void append(std::string &text, char32_t code);

} // namespace slangsim::utf8
