// Calls of built-ins: choosing an overload, and binding its type variables.
#pragma once

#include "compiler/sema/arguments.h"

namespace slangsim::sema {

/// The callee must be the name of a built-in. Gives a provisional value.
Expr *callBuiltin(Context &context, CallSite &call);

} // namespace slangsim::sema
