// `emit`, and the tables that its calls make up.
#pragma once

#include "compiler/sema/arguments.h"

namespace slangsim::sema {

/// The result has its arguments by column, and the table's name for its label.
Expr *callEmit(Context &context, CallSite &call);
/// Once all bodies are checked: gives each table the columns of its first `emit` in the source, and holds the others
/// to them.
void settleTables(Context &context);

} // namespace slangsim::sema
