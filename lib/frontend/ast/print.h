// The syntax tree as text.
#pragma once

#include "frontend/ast/ast.h"

#include <string>

namespace slangsim::ast {

/// Readable Slang source that parses back to the same program (--emit=slang). Names are printed as they are,
/// so whoever builds a tree keeps them clear of reserved words.
std::string printSource(const Program &program);

/// The tree's structure, a node to a line (--emit=ast).
std::string printTree(const Program &program, const SourceManager &sources);

} // namespace slangsim::ast
