// Reading and assigning variables, fields, elements, entries and signals.
//
// An element's bounds are checked, and its address taken, at the moment of the access: in `a[i] = f()`, the call may
// grow or shrink `a`.
#pragma once

#include "compiler/codegen/function_context.h"

namespace slangsim::codegen {

/// A place whose container and subscript have been evaluated, though not checked. Either may be null.
struct Place {
  const Expr &expr;
  llvm::Value *container = nullptr, *subscript = nullptr;
};

Result emitRead(FunctionContext &fn, const Expr &place);
Result emit(FunctionContext &fn, const hir::Assign &node, const Expr &expr);
Result emit(FunctionContext &fn, const hir::Update &node, const Expr &expr);
Result emit(FunctionContext &fn, const hir::Length &node, const Expr &expr);

} // namespace slangsim::codegen
