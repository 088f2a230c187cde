// How a model is to be compiled.
#pragma once

#include "compiler/codegen/codegen.h"

#include <optional>
#include <string>

namespace slangsim::driver {

struct CompileOptions {
  CodegenOptions codegen;
  int optimisation = 2;
  /// Empty for the architecture's baseline, "native", or a name that LLVM knows.
  std::string cpu;
  bool threadRemarks = false;
  /// If given, the product is not the model, but the entry for this point of its quick code.
  std::optional<uint32_t> entryPoint;
};

} // namespace slangsim::driver
