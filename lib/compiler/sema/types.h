// Types as written to types as checked.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

/// Whether a bare `object` is any part of the type.
bool mentionsObject(const ast::Type &type);

/// Not for a function type. `owner` tells apart the open types of one written `object`: it is the key of a copy, or of
/// a call.
const Type *resolveType(Context &context, const ast::Type &source, const std::string &owner, bool allowVoid = false);
/// For a type that is written in the function at hand.
inline const Type *resolveType(Context &context, const ast::Type &source) {
  return resolveType(context, source, context.here.copy->key);
}

} // namespace slangsim::sema
