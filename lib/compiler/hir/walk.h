// Visits the nodes of a checked function. Nothing here follows calls.
#pragma once

#include "compiler/hir/hir.h"

#include <functional>

namespace slangsim::hir {

using ExprVisitor = std::function<void(Expr &)>;
using StmtVisitor = std::function<void(Stmt &)>;

/// Visits the expressions directly inside one, in the order of evaluation.
void forEachOperand(const Expr &expr, const ExprVisitor &visit);
/// Visits the expressions and statements directly inside a statement, as they are written.
void forEachPart(const Stmt &stmt, const ExprVisitor &visitExpr, const StmtVisitor &visitStmt);

/// Visits the expression and all inside it, operands first.
void forEachExpr(Expr &root, const ExprVisitor &visit);
void forEachExpr(Stmt &root, const ExprVisitor &visit);
/// Visits the statement and all inside it, outermost first.
void forEachStmt(Stmt &root, const StmtVisitor &visit);
/// Visits the condition of each `wait until`.
void forEachCondition(Stmt &root, const ExprVisitor &visit);

} // namespace slangsim::hir
