// The formats of `printf` and `format`.
#pragma once

#include "compiler/sema/arguments.h"

namespace slangsim::sema {

/// The text that a call's format and other arguments make. Empty after an error.
std::vector<hir::TextPiece> checkFormat(Context &context, CallSite &call);

} // namespace slangsim::sema
