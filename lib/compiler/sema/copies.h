// A function is checked and compiled once for each set of shapes and functions that it is passed.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

inline bool isFunction(const ast::Variable &parameter) { return parameter.type.kind == ast::Type::Kind::Function; }

/// A part of a key, which stands for a node of the syntax tree or a type.
std::string keyOf(const void *address);
/// Tells the call at this node of the syntax tree, in the copy at hand, from all others.
std::string keyOfCall(const Context &context, const void *node);

/// Among the function arguments of a lambda, the lambda itself goes by this name.
inline const std::string itself;

/// Finds or makes the copy, whose body is checked later. `parameterTypes` leaves out function parameters. Null, having
/// reported it, if there are too many.
const Copy *copyOf(Context &context, const ast::Function &source, const std::vector<const Type *> &parameterTypes,
                   FunctionArguments functionArguments, SourceRange call);

} // namespace slangsim::sema
