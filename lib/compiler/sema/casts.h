// Casts, which are written as calls of a type.
#pragma once

#include "compiler/sema/arguments.h"

namespace slangsim::sema {

Expr *checkCast(Context &context, CallSite &call, const Type *type);

} // namespace slangsim::sema
