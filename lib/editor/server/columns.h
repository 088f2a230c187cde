// The protocol counts a line's columns in the units of an encoding that the two sides agree on.
#pragma once

#include <string_view>

namespace slangsim::server {

enum class Encoding { Utf8, Utf16, Utf32 };

/// How many columns some UTF-8 takes.
size_t columnsOf(std::string_view text, Encoding encoding);
/// The offset in `text` of a line and column, both from 0. One past the end of a line, or the text, stands for that
/// end, and one inside a character for its start.
size_t offsetOf(std::string_view text, size_t line, size_t column, Encoding encoding);

} // namespace slangsim::server
