// Making arrays, maps, objects and signals.
#pragma once

#include "compiler/codegen/function_context.h"

namespace slangsim::codegen {

Result emit(FunctionContext &fn, const hir::NewArray &node, const Expr &expr);
Result emit(FunctionContext &fn, const hir::FilledArray &node, const Expr &expr);
Result emit(FunctionContext &fn, const hir::NewMap &node, const Expr &expr);
Result emit(FunctionContext &fn, const hir::NewObject &node, const Expr &expr);
Result emit(FunctionContext &fn, const hir::NewSignal &node, const Expr &expr);

} // namespace slangsim::codegen
