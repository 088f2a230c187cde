// Where variables, fields and elements lie.
#pragma once

#include "compiler/codegen/function_context.h"

namespace slangsim::codegen {

Address globalAddress(FunctionContext &fn, const hir::Variable &variable);
Address fieldAddress(FunctionContext &fn, llvm::Value *object, hir::FieldId field);
Address elementAddress(FunctionContext &fn, llvm::Value *array, const hir::Type *element, llvm::Value *index);
llvm::Value *lengthOf(FunctionContext &fn, llvm::Value *array);

/// The value is borrowed.
llvm::Value *readVariable(FunctionContext &fn, const hir::Variable &variable);
/// What was passed to the call whose frame this is.
llvm::Value *readArgument(FunctionContext &fn, const hir::Function &function, llvm::Value *frame, size_t number);
/// Gives a local its slot, until the scope ends.
void bind(FunctionContext &fn, const hir::Variable &variable, llvm::Value *owned);

} // namespace slangsim::codegen
