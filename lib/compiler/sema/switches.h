// `switch`, which becomes a chain of `if`. LLVM makes a table of that where one pays.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

void check(Context &context, const ast::Switch &node, SourceRange range, Statements &out);

} // namespace slangsim::sema
