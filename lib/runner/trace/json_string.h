// Quotes text for JSON.
#pragma once

#include <string>
#include <string_view>

namespace slangsim::trace {

/// A JSON string, with its quotes. Bytes that are not UTF-8 become the replacement character.
std::string jsonString(std::string_view text);

} // namespace slangsim::trace
