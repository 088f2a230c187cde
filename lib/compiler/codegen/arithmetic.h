// Arithmetic, comparisons and conversions, with their checks.
#pragma once

#include "compiler/codegen/function_context.h"

namespace slangsim::codegen {

Result emit(FunctionContext &fn, const hir::Binary &node, const Expr &expr);
Result emit(FunctionContext &fn, const hir::Negate &node, const Expr &expr);
Result emit(FunctionContext &fn, const hir::Convert &node, const Expr &expr);

/// `type` is that of both operands.
Result emitOperation(FunctionContext &fn, ast::BinaryOp op, const hir::Type *type, llvm::Value *left,
                     llvm::Value *right, SourceRange opRange);
llvm::Value *emitConvert(FunctionContext &fn, llvm::Value *value, const hir::Type *from, const hir::Type *to,
                         SourceRange range);

} // namespace slangsim::codegen
