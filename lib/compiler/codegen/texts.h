// Printing and formatting.
#pragma once

#include "compiler/codegen/function_context.h"

namespace slangsim::codegen {

Result emit(FunctionContext &fn, const hir::Text &node, const Expr &expr);
Result emit(FunctionContext &fn, const hir::Print &node, const Expr &expr);

} // namespace slangsim::codegen
