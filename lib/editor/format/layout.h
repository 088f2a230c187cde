// Puts a file's words and comments on a page, and indents them.
#pragma once

#include "frontend/ast/concrete_syntax.h"

namespace slangsim::format {

/// `syntax` is that of `file` alone, which has no errors.
std::string layOut(const ast::ConcreteSyntax &syntax, const SourceFile &file);

} // namespace slangsim::format
