// What stands at top level: types, constants, main and functions.
#pragma once

#include "compiler/sema/context.h"

namespace slangsim::sema {

/// Checks the whole program.
void checkDeclarations(Context &context);

} // namespace slangsim::sema
