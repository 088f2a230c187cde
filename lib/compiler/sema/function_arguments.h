// Functions as arguments. They are never values: each is known where it is called. What a lambda captures travels with
// it as further, hidden arguments, so it costs what a plain call does.
#pragma once

#include "compiler/sema/arguments.h"

namespace slangsim::sema {

/// `given` is null if the parameter takes its default.
FunctionArgument checkFunctionArgument(Context &context, const Argument *given, const ast::Variable &parameter);
Expr *callThroughParameter(Context &context, CallSite &call, const FunctionArgument &parameter);
/// `spawn(() => expression)`
Expr *spawnLambda(Context &context, CallSite &call);

/// A function that was given to a built-in, wrapped in one that takes an item and then the `captures`.
struct ItemFunction {
  /// Null after an error.
  hir::Function *function = nullptr;
  std::vector<hir::Variable *> captures;
};
/// `parameter` names the wrapper too. With no `result`, it has the type that the function gives.
ItemFunction checkItemFunction(Context &context, const Argument &argument, const std::string &parameter,
                               const Type *item, const Type *result);
/// The same, for the runtime to call.
Expr *checkCallback(Context &context, const Argument &argument, const std::string &parameter, const Type *item,
                    const Type *result);

} // namespace slangsim::sema
