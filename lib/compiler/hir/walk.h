// Visits the nodes of a checked function.
#pragma once

#include "compiler/hir/hir.h"

#include <functional>

namespace slangsim::hir {

/// Visits the expression and all inside it, operands first. It does not follow calls.
void forEachExpr(Expr &root, const std::function<void(Expr &)> &visit);
void forEachExpr(Stmt &root, const std::function<void(Expr &)> &visit);
/// Visits the statement and all inside it, outermost first.
void forEachStmt(Stmt &root, const std::function<void(Stmt &)> &visit);

} // namespace slangsim::hir
