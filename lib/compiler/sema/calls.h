// Calls of the model's functions, spawns, and the making of named objects.
#pragma once

#include "compiler/sema/arguments.h"

namespace slangsim::sema {

Expr *check(Context &context, const ast::Call &node, SourceRange range);
Expr *check(Context &context, const ast::Spawn &node, SourceRange range);

/// These give provisional values. The first sees function parameters too, and the second only what is at top level.
Expr *checkCall(Context &context, const ast::Call &node, SourceRange range, CallSite::Use use);
Expr *callByName(Context &context, CallSite &call);
/// `lambda` is given if `source` was made from one.
Expr *callFunction(Context &context, CallSite &call, const ast::Function &source,
                   const FunctionArgument *lambda = nullptr);

} // namespace slangsim::sema
