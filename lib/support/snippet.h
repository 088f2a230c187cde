// The one rendering of a located message, shared by compile-time and run-time diagnostics.
#pragma once

#include "support/source.h"

#include <string>
#include <string_view>

namespace slangsim {

enum class Severity { Note, Remark, Warning, Error };

/// "file:line:column: error: message\n", then the source line and a caret under the place. A place with no line
/// gives the first line alone.
std::string renderMessage(const SourcePlace &place, Severity severity, std::string_view message, bool colour);

/// Whether standard error is a terminal that wants colour (NO_COLOR and TERM=dumb turn it off).
bool standardErrorHasColour();

} // namespace slangsim
