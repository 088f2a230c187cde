// The slangsim_model through which the runtime knows a model.
#pragma once

#include "compiler/codegen/module_context.h"

namespace slangsim::codegen {

/// Comes last, when all classes, shapes and sites are known.
void describeModel(ModuleContext &module, llvm::Function *start, llvm::Function *finish);

} // namespace slangsim::codegen
