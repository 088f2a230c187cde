// The one rendering of a located message, shared by compile-time and run-time diagnostics.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace slangsim {

/// A range as people read it. Lines and columns count from 1; columns and lengths count characters.
struct SourcePlace {
  std::string_view path;
  uint32_t line = 0;
  uint32_t column = 0;
  /// Of the range's part on this line; at least 1.
  uint32_t length = 1;
  std::string_view lineText;
};

enum class Severity { Note, Remark, Warning, Error };

/// "file:line:column: error: message\n", then the source line and a caret under the place. A place with no line
/// gives the first line alone.
std::string renderMessage(const SourcePlace &place, Severity severity, std::string_view message, bool colour);

/// Whether standard error is a terminal that wants colour (NO_COLOR and TERM=dumb turn it off).
bool standardErrorHasColour();

} // namespace slangsim
