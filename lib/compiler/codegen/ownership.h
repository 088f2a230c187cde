// Reference counts and cleanups.
//
// Variables, fields and elements own their values; parameters are borrowed from the caller. An expression gives a value
// that is either owned, and must be stored or released, or borrowed. What must be released at the end of a statement or
// block goes on one stack of cleanups, with the holds of `acquire` blocks, and every way out (falling off the end,
// break, return, an interrupt) runs the part of the stack that it leaves. Errors and Terminate run none: the run's
// memory goes all at once.
#pragma once

#include "compiler/codegen/function_context.h"

namespace slangsim::codegen {

/// What can happen while a borrowed value is in use.
struct Hazard {
  bool disturbs = false, rebinds = false;
};

void retain(FunctionContext &fn, llvm::Value *value, const hir::Type *type);
void release(FunctionContext &fn, llvm::Value *value, const hir::Type *type);

/// The value stays alive until the statement ends, whatever `hazard` allows.
llvm::Value *emitBorrowed(FunctionContext &fn, const Expr &expr, Hazard hazard = {});
/// Borrows them in order. `after` is what their consumer can do.
Values emitOperands(FunctionContext &fn, const std::vector<Expr *> &operands, Hazard after = {});
/// Borrows them in their order of evaluation, and gives them by parameter.
Values emitArguments(FunctionContext &fn, const hir::Arguments &arguments, Hazard after = {});
/// Evaluates it as a statement does, releasing its temporaries. The result is owned.
llvm::Value *emitWhole(FunctionContext &fn, const Expr &expr);
void emitDiscarded(FunctionContext &fn, const Expr &expr);

/// Runs all cleanups but the first `remaining`. The second also pops them.
void runCleanups(FunctionContext &fn, size_t remaining);
void closeScope(FunctionContext &fn, size_t remaining);
void leave(FunctionContext &fn, Exit exit);
/// Takes the value as the function's result; it may be null.
void emitReturn(FunctionContext &fn, llvm::Value *value);
/// Leaves for the nearest handler, or else for the caller's.
void unwindIf(FunctionContext &fn, llvm::Value *condition);

} // namespace slangsim::codegen
