// Slang source in the one layout that docs/editors.md describes.
#pragma once

#include "frontend/slang/parse.h"

namespace slangsim::format {

/// Changes only white space. Gives nothing if it reported a syntax error. It needs a large stack, as parsing does.
std::optional<std::string> formatSource(const SourceFile &file, Diagnostics &diagnostics);
/// The same for a file that has been parsed alone, and has no errors.
std::optional<std::string> formatSource(const SourceFile &file, const Draft &draft, Diagnostics &diagnostics);

/// The edits that turn `file` into what formatSource made of it.
std::vector<Fix> whiteSpaceEdits(const SourceFile &file, std::string_view formatted);

/// Whether the path is that of a file in one of the translated languages.
bool isOtherLanguage(std::string_view path);

} // namespace slangsim::format
