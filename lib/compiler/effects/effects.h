// What each function of a checked program can do: wait, recurse, change things, read the clock.
#pragma once

#include "compiler/hir/hir.h"
#include "frontend/source/diagnostics.h"

namespace slangsim {

/// Fills in the program's "Effects" fields, and reports effects in places that forbid them. With `remarks`, it also
/// says of each thread whether it is isolated, and if not, why.
void analyseEffects(hir::Program &program, Diagnostics &diagnostics, bool remarks);

} // namespace slangsim
