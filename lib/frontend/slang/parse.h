// Slang source to syntax tree.
#pragma once

#include "frontend/ast/ast.h"
#include "frontend/source/diagnostics.h"

#include <optional>

namespace slangsim {

/// Parses `file` and all that it imports. Gives nothing if it reported an error. Deep nesting, up to the stated
/// limits, needs a large stack.
std::optional<ast::Program> parseSlang(const SourceFile &file, SourceManager &sources, Diagnostics &diagnostics);

} // namespace slangsim
