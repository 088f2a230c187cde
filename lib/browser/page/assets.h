// The fixed parts of a page, which the build embeds.
#pragma once

#include <string_view>

namespace slangsim::browser::assets {

extern const std::string_view body, style, playerStyle, playerScript, workerScript;
/// The page's own scripts, each of which uses those before it.
extern const std::string_view elementScript, engineScript, settingsScript, picturesScript, viewsScript, pageScript;

} // namespace slangsim::browser::assets
