// Steps: the functions through which the scheduler runs processes.
#pragma once

#include "compiler/codegen/function_context.h"

namespace slangsim::codegen {

/// The number among the model's process classes of one that runs `source`.
uint32_t processClass(ModuleContext &module, const hir::Function &source);
llvm::Value *emitFrameSize(FunctionContext &fn, const hir::Function &source);

/// Gives the classes one step function, which goes on to the next process for as long as that is a usual one. LLVM then
/// sees the scheduler's loop and the processes together. Comes after all functions.
void joinSteps(ModuleContext &module);

/// Optimising a function that runs once would take longer than running it.
bool runsOnce(const hir::Function &function);
void leaveUnoptimised(llvm::Function &function);

} // namespace slangsim::codegen
