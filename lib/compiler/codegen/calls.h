// Calls of the model's functions and of built-ins, and spawns.
#pragma once

#include "compiler/codegen/ownership.h"

namespace slangsim::codegen {

Result emit(FunctionContext &fn, const hir::Call &node, const Expr &expr);
Result emit(FunctionContext &fn, const hir::Spawn &node, const Expr &expr);
Result emit(FunctionContext &fn, const hir::BuiltinCall &node, const Expr &expr);

/// As the runtime takes them.
Values emitBuiltinArguments(FunctionContext &fn, const hir::BuiltinCall &call, Hazard after);

} // namespace slangsim::codegen
