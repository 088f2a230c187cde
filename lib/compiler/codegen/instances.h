// The instances of a select case that stands under `if` or `for`. A plain case is its own only instance.
#pragma once

#include "compiler/codegen/function_context.h"

#include <span>

namespace slangsim::codegen {

/// The runtime's choice for the first instance of the case at this position.
llvm::Value *choiceNumber(FunctionContext &fn, size_t position);

/// Runs the case's guards. Its records stay on the cleanups.
void collectInstances(FunctionContext &fn, const hir::Case &choice);
/// Fails the run if no case has an instance.
void checkAnyInstance(FunctionContext &fn, std::span<const hir::Case> cases, SourceRange range);
void ifAnyInstance(FunctionContext &fn, const hir::Case &choice, const std::function<void()> &emit);

/// Emits a loop in which each instance in turn is the case's chosen one and is unpacked. `emit` is given its choice.
void forEachInstance(FunctionContext &fn, const hir::Case &choice, size_t position,
                     const std::function<void(llvm::Value *)> &emit);
/// Chooses the first instance of a delay with the fewest ticks, and gives those. With none, it never comes due.
llvm::Value *chooseShortest(FunctionContext &fn, const hir::Case &delay,
                            const std::function<llvm::Value *()> &emitTicks);
/// Chooses the instance that the runtime's choice names, and gives its case's position, or what is no choice as it is.
llvm::Value *takeInstance(FunctionContext &fn, std::span<const hir::Case> cases, llvm::Value *winner);
/// Declares the variables of the chosen instance.
void unpackInstance(FunctionContext &fn, const hir::Case &choice);

} // namespace slangsim::codegen
