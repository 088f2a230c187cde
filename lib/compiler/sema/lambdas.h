// What a lambda takes from around it, and the function that it becomes.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

/// A lambda as it is passed from here. `signature` is null if it is given to a built-in.
FunctionArgument capture(Context &context, const ast::Lambda &lambda, SourceRange range, const ast::Type *signature);
/// The lambda as a declared function, with the types of its signature.
const ast::Function &functionFor(Context &context, const Callable &lambda);

/// Gives `function` a parameter for each of the argument's captures, which these then replace.
void addHiddenParameters(Context &context, hir::Function &function, FunctionArgument &argument);
/// For the lambda's own body: gives its captures their names, and adds the functions that it uses to `functions`.
void nameCaptures(const FunctionArgument &lambda, FunctionArguments &functions);

} // namespace slangsim::sema
