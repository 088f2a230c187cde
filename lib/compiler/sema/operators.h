// Arithmetic, comparisons, logic and assignment.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

Expr *check(Context &context, const ast::Unary &node, SourceRange range);
Expr *check(Context &context, const ast::Binary &node, SourceRange range);
Expr *check(Context &context, const ast::Conditional &node, SourceRange range);
Expr *check(Context &context, const ast::Assign &node, SourceRange range);
Expr *check(Context &context, const ast::Increment &node, SourceRange range);

/// Checks what is to be assigned, and marks it as that.
Expr *checkPlace(Context &context, const ast::Expr &source);
/// Refuses a constant, and whatever is reached straight through one.
bool checkChangeable(Context &context, const Expr &place);
/// `value` is provisional.
Expr *assign(Context &context, Expr *place, Expr *value, SourceRange range);

} // namespace slangsim::sema
