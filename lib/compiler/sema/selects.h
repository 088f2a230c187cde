// `select`, and the `if` and `for` that its cases may stand under.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

void check(Context &context, const ast::Select &node, SourceRange range, Statements &out);

} // namespace slangsim::sema
