// A param's range and description.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

/// Comes after all constants have their values.
hir::ParamDetails checkParam(Context &context, const ast::Constant &source, const hir::Variable &param);

} // namespace slangsim::sema
