// `read_rows`, which makes objects of whatever shape is expected of it.
#pragma once

#include "compiler/sema/arguments.h"

namespace slangsim::sema {

/// The call is Untyped until `shapeRows` is told what is expected.
Expr *callReadRows(Context &context, CallSite &call);
bool isUnshapedRows(const Expr &value);
/// Whether the type is an array of a declared object.
bool canHoldRows(Context &context, const Type *type);
Expr *shapeRows(Context &context, Expr *rows, const Type *type);

} // namespace slangsim::sema
