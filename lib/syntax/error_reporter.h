// Finds the syntax errors in a file and words them.
#pragma once

#include "support/diagnostics.h"
#include "syntax/grammar.h"

namespace slangsim::syntax {

/// Gives whether it reported any.
bool reportSyntaxErrors(const SourceFile &file, const Tokens &tokens, const Grammar &grammar, Diagnostics &diagnostics);

} // namespace slangsim::syntax
