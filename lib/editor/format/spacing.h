// The spaces between words on one line.
#pragma once

#include "frontend/ast/concrete_syntax.h"

namespace slangsim::format {

bool wantsSpace(const ast::Word &left, const ast::Word &right);

} // namespace slangsim::format
