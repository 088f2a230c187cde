// Delays, selects, blocking built-ins and handlers. runtime/scheduler/waiting.h describes the protocol.
#pragma once

#include "compiler/codegen/function_context.h"

namespace slangsim::codegen {

void emit(FunctionContext &fn, const hir::Delay &node, SourceRange range);
void emit(FunctionContext &fn, const hir::Select &node, SourceRange range);
void emit(FunctionContext &fn, const hir::Try &node, SourceRange range);

/// For a BuiltinCall that may wait.
Result emitBlockingCall(FunctionContext &fn, const Expr &call);
/// The result of the blocking call that has just completed, which is owned; null for void.
llvm::Value *takeReceived(FunctionContext &fn, const hir::Type *type);

} // namespace slangsim::codegen
