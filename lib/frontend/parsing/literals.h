// The values of literal tokens. Each function reports a literal that has none, and then gives a stand-in.
#pragma once

#include "frontend/parsing/token.h"
#include "frontend/source/diagnostics.h"

namespace slangsim::parsing {

/// Decimal, or hexadecimal after `0x`. `negated` applies a minus sign first, so that the lowest value fits.
int64_t integerValue(const Token &token, bool negated, Diagnostics &diagnostics);

/// The nearest double. One that would be infinite, or zero when the literal is not, is an error.
double floatValue(const Token &token, Diagnostics &diagnostics);

/// The text between the quotes, with the escapes \\ \" \' \n \r \t and \b resolved.
std::string stringValue(const Token &token, Diagnostics &diagnostics);

} // namespace slangsim::parsing
