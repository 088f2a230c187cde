// Whole functions: the model's own, and those through which the runtime enters them.
#pragma once

#include "compiler/codegen/function_context.h"

namespace slangsim::codegen {

/// Its callees must have been emitted, unless they call it in turn.
void emitFunction(ModuleContext &module, const hir::Function &source);
/// The slrt_callback_fn that calls the callback's function.
llvm::Function *emitCallback(ModuleContext &module, const hir::Callback &callback);
/// The model's `start` and `finish`.
llvm::Function *emitStart(ModuleContext &module);
llvm::Function *emitFinish(ModuleContext &module);

} // namespace slangsim::codegen
