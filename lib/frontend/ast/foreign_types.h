// The types that users of other languages write.
#pragma once

#include <string_view>

namespace slangsim::ast {

/// What Slang has in place of the type, as it follows "write"; empty if the name is not a known one.
std::string_view insteadOfType(std::string_view name);

} // namespace slangsim::ast
