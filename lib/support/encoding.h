// Text files as editors and spreadsheets save them.
#pragma once

#include <string>
#include <string_view>

namespace slangsim {

/// Converts to UTF-8 with "\n" line ends and no byte-order mark. Reads UTF-8, UTF-16 (with or without a mark),
/// UTF-32 with a mark, and else Windows-1252.
std::string decodeText(std::string_view bytes);

} // namespace slangsim
