// The names that a lambda takes from around it.
#pragma once

#include "frontend/ast/ast.h"

namespace slangsim::ast {

/// The first use of each, in the order of the source.
struct FreeNames {
  /// Those that stand alone: variables, or functions that are passed on.
  std::vector<Name> values;
  std::vector<Name> callees;
};

FreeNames freeNamesOf(const Lambda &lambda);

} // namespace slangsim::ast
