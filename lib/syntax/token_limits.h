// The limits that can be checked on tokens alone, before any recursion begins.
#pragma once

#include "support/diagnostics.h"
#include "syntax/grammar.h"

namespace slangsim::syntax {

/// Checks limits::bracketDepth and limits::expressionOperators, and reports the first place that is past either.
bool withinLimits(const Tokens &tokens, const Grammar &grammar, Diagnostics &diagnostics);

} // namespace slangsim::syntax
