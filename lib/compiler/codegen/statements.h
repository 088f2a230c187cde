// Blocks and control flow.
#pragma once

#include "compiler/codegen/function_context.h"

namespace slangsim::codegen {

void emit(FunctionContext &fn, const Stmt &stmt);

} // namespace slangsim::codegen
