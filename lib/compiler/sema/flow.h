// Whether control can pass a statement.
#pragma once

#include "compiler/hir/hir.h"

namespace slangsim::sema {

/// Whether running the statement can go on to the one after it.
bool canComplete(const hir::Stmt &stmt);

} // namespace slangsim::sema
