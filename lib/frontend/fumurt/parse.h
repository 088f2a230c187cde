// Reads Fumurt source.
#pragma once

#include "frontend/fumurt/tree.h"
#include "frontend/source/diagnostics.h"

namespace slangsim::fumurt {

/// The file's definitions, as a block. Gives nothing after a syntax error; other errors leave a tree to check.
std::optional<Node> parse(const SourceFile &file, Diagnostics &diagnostics);

} // namespace slangsim::fumurt
