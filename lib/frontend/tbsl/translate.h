// TBSL source to Slang's syntax tree.
#pragma once

#include "frontend/ast/ast.h"
#include "frontend/source/diagnostics.h"

#include <optional>

namespace slangsim {

/// Gives nothing if it reported an error.
std::optional<ast::Program> translateTbsl(const SourceFile &file, SourceManager &sources, Diagnostics &diagnostics);

} // namespace slangsim
