#pragma once

#include <string_view>

namespace slangsim::tbsl {

/// The text of support.sl.
extern const std::string_view supportCode;

} // namespace slangsim::tbsl
