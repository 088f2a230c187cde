// Text files as editors and spreadsheets save them.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace slangsim {

/// Converts to UTF-8 with "\n" line ends and no byte-order mark. Reads UTF-8, UTF-16 (with or without a mark),
/// UTF-32 with a mark, and else Windows-1252.
std::string decodeText(std::string_view bytes);

/// `text`, as decodeText gives it, in the encoding of `original`, with its mark and its commonest line end. Nothing if
/// `original` is not all in one encoding, and so would lose characters. `text` has no characters of its own beyond
/// ASCII.
std::optional<std::string> encodeLike(std::string_view original, std::string_view text);

} // namespace slangsim
