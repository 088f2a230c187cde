// Which objects could come to hold themselves.
#pragma once

#include "compiler/hir/hir.h"

namespace slangsim::hir {

/// Whether the shape leads back to itself through fields, arrays, maps and channels, by a way that can change. A new
/// object holds only older values, so lists and trees whose links are never assigned have no cycles.
bool canFormCycle(const Program &program, const Type *shape);

} // namespace slangsim::hir
