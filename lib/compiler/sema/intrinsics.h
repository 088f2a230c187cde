// The built-ins that no one signature describes.
#pragma once

#include "compiler/sema/arguments.h"

namespace slangsim::sema {

/// Gives null to leave the call to the other built-ins of its name.
Expr *callIntrinsic(Context &context, CallSite &call, hir::Intrinsic intrinsic);

} // namespace slangsim::sema
