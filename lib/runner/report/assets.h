// The fixed parts of the HTML report, which the build embeds.
#pragma once

#include <string_view>

namespace slangsim::report::assets {

extern const std::string_view chartLibrary, script, tableScript, style;

} // namespace slangsim::report::assets
