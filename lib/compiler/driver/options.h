// How a model is to be compiled.
#pragma once

#include "compiler/codegen/codegen.h"

#include <string>

namespace slangsim::driver {

struct CompileOptions {
  CodegenOptions codegen;
  int optimisation = 2;
  /// Empty for the architecture's baseline, "native", or a name that LLVM knows.
  std::string cpu;
  bool threadRemarks = false;
};

} // namespace slangsim::driver
