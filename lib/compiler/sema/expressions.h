// The ways into an expression; literals, fields and elements.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

/// These two give a provisional value (see conversions.h).
Expr *checkProvisionalOrVoid(Context &context, const ast::Expr &source);
Expr *checkProvisional(Context &context, const ast::Expr &source);
/// Gives a value of its natural type.
Expr *checkValue(Context &context, const ast::Expr &source);
/// Gives a value of this type. `what` names it in an error.
Expr *checkAs(Context &context, const ast::Expr &source, const Type *type, const std::string &what);
Expr *checkCondition(Context &context, const ast::Expr &source);
/// For an expression whose value, if it has one, is not used.
Expr *checkUnused(Context &context, const ast::Expr &source);

} // namespace slangsim::sema
