// Names the characters that arrive in source by way of a PDF, a word processor or another keyboard.
#pragma once

#include "frontend/source/diagnostics.h"

namespace slangsim::parsing {

/// Reports the character at `offset`, which starts no token, and what to type instead.
void reportStrayCharacter(const SourceFile &file, size_t offset, Diagnostics &diagnostics);

/// Whether the character looks like a space, or like nothing.
bool isBlank(char32_t code);

} // namespace slangsim::parsing
