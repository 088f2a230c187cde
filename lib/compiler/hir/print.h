// The checked program as text, for `slang-llc --emit=hir`.
#pragma once

#include "compiler/hir/hir.h"

namespace slangsim::hir {

/// A line for each node, with its parts indented below it. It has the functions that can run, callees first.
std::string print(const Program &program);

} // namespace slangsim::hir
