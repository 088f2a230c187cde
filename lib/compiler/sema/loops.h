// Loops, and the jumps out of them.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

void check(Context &context, const ast::While &node, SourceRange range, Statements &out);
void check(Context &context, const ast::For &node, SourceRange range, Statements &out);
void check(Context &context, const ast::ForEach &node, SourceRange range, Statements &out);
void check(Context &context, const ast::Break &node, SourceRange range, Statements &out);
void check(Context &context, const ast::Continue &node, SourceRange range, Statements &out);

} // namespace slangsim::sema
