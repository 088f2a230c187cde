// A checked program to optimised IR or machine code.
#pragma once

#include "compiler/driver/options.h"

namespace slangsim::driver {

enum class CodeKind { Ir, Assembly, Object };

/// Throws Failure for a processor that LLVM does not know.
std::string generateCode(const hir::Program &program, const SourceManager &sources, const CompileOptions &options,
                         CodeKind kind);

} // namespace slangsim::driver
