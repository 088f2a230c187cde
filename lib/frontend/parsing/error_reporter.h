// Finds the syntax errors in a file and words them.
#pragma once

#include "frontend/parsing/grammar.h"
#include "frontend/source/diagnostics.h"

namespace slangsim::parsing {

/// Gives whether it reported any.
bool reportSyntaxErrors(const SourceFile &file, const Tokens &tokens, const Grammar &grammar, Diagnostics &diagnostics);

} // namespace slangsim::parsing
