// Lets a host give the tools files that are not on the disk under their names, such as a notebook's cell or data frame.
#pragma once

#include <string>

namespace slangsim {

/// What to open for the source, data file or scenarios at `path`. That is `path` itself, unless SLANG_OVERLAY names a
/// folder that has a file at the same absolute path below it.
std::string overlaid(const std::string &path);

} // namespace slangsim
