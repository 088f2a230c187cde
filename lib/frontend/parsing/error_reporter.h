// Finds the syntax errors in a file and words them.
#pragma once

#include "frontend/parsing/recognizer.h"
#include "frontend/source/diagnostics.h"

namespace slangsim::parsing {

/// Gives whether it reported any.
bool reportSyntaxErrors(const SourceFile &file, const Tokens &tokens, const Grammar &grammar, Recognizer &recognizer,
                        Diagnostics &diagnostics);

} // namespace slangsim::parsing
