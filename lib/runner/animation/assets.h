// The player's script and style, which the build embeds.
#pragma once

#include <string_view>

namespace slangsim::animation::assets {

extern const std::string_view player, style;

} // namespace slangsim::animation::assets
