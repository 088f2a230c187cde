// A checked program to optimised IR or machine code.
#pragma once

#include "compiler/driver/compile.h"

namespace slangsim::driver {

/// `kind` is Ir, Assembly or Object. Throws Failure for a processor that LLVM does not know.
std::string generateCode(const hir::Program &program, const SourceManager &sources, const CompileOptions &options,
                         Product kind);

/// Tells apart the processors for which "native" gives different code.
std::string describeHostProcessor();

} // namespace slangsim::driver
