// Built-ins that become small functions of the model, which the later stages then treat as any other.
#pragma once

#include "compiler/sema/arguments.h"

namespace slangsim::sema {

/// Starts a function with a parameter for each argument.
hir::Function &beginExpansion(Context &context, const CallSite &call, const hir::Arguments &arguments,
                              const Type *result, unsigned flags);

/// `sort`, `min` or `max` with a key. These give null if the call is not of their form.
Expr *callByKey(Context &context, CallSite &call);
Expr *callCopyObject(Context &context, CallSite &call);

} // namespace slangsim::sema
