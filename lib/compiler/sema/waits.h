// Delays, conditions, holds and handlers.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

void check(Context &context, const ast::Delay &node, SourceRange range, Statements &out);
void check(Context &context, const ast::WaitUntil &node, SourceRange range, Statements &out);
void check(Context &context, const ast::Acquire &node, SourceRange range, Statements &out);
void check(Context &context, const ast::Try &node, SourceRange range, Statements &out);

/// Gives a long or a float.
Expr *checkDuration(Context &context, const ast::Expr &source);

} // namespace slangsim::sema
