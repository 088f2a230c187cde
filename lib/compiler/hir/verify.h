// Checks that HIR keeps the promises that the code generator relies on.
#pragma once

#include "compiler/hir/hir.h"

namespace slangsim::hir {

/// For a program with no errors whose effects have been analysed. Throws InternalError.
void verify(const Program &program);

} // namespace slangsim::hir
