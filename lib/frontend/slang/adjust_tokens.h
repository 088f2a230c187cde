// What the grammar could tell only with long lookahead, settled before parsing. Private to this library.
#pragma once

#include "frontend/parsing/token.h"

namespace slangsim::slang {

void adjustTokens(parsing::Tokens &tokens);

} // namespace slangsim::slang
