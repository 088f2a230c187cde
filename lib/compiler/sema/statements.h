// Blocks, declarations and control flow.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

/// One written statement may give any number of checked ones.
void checkStmt(Context &context, const ast::Stmt &source, Statements &out);
/// Checks it in a scope of its own, after `prologue`, and gives a Block.
Stmt *checkScoped(Context &context, const ast::Stmt &source, Statements prologue = {});

} // namespace slangsim::sema
