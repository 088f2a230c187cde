// Functions as arguments. They are never values: each is known where it is called.
#pragma once

#include "compiler/sema/arguments.h"

namespace slangsim::sema {

/// `given` is null if the parameter takes its default.
FunctionArgument checkFunctionArgument(Context &context, const Argument *given, const ast::Variable &parameter);
Expr *callThroughParameter(Context &context, CallSite &call, const FunctionArgument &parameter);
/// The argument for a built-in's filter, which the runtime calls with each `item`.
Expr *checkFilter(Context &context, const Argument &argument, const Type *item);

} // namespace slangsim::sema
