// Text without regard to its case.
#pragma once

#include <string>
#include <string_view>

namespace slangsim {

/// Of the letters of ASCII, Latin-1, Greek and Cyrillic, in any locale. All other bytes stay as they are.
std::string lowerCase(std::string_view text);

} // namespace slangsim
