// The limits that can be checked on tokens alone, before any recursion begins.
#pragma once

#include "frontend/parsing/grammar.h"
#include "frontend/source/diagnostics.h"

namespace slangsim::parsing {

/// Checks limits::bracketDepth and limits::expressionOperators, and reports the first place that is past either.
bool withinLimits(const Tokens &tokens, const Grammar &grammar, Diagnostics &diagnostics);

} // namespace slangsim::parsing
