// Dispatches on the kind of expression; constants and choices.
#pragma once

#include "compiler/codegen/function_context.h"

namespace slangsim::codegen {

Result emit(FunctionContext &fn, const Expr &expr);

} // namespace slangsim::codegen
