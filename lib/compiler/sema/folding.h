// Arithmetic on constants, so that `const int size = 4 * 256;` compiles as a literal does.
#pragma once

#include "compiler/hir/hir.h"

namespace slangsim::sema {

/// Replaces a Binary, Negate or Convert of constants with its result, unless that would fail. Gives `expr`.
hir::Expr *fold(hir::Expr *expr);

} // namespace slangsim::sema
