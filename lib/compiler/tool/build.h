// The compiler as the two tools use it. Diagnostics go to standard error; any other problem throws Failure.
#pragma once

#include "compiler/driver/compile.h"
#include "compiler/driver/jit.h"
#include "support/console.h"

namespace slangsim::tool {

struct Output {
  driver::Product product = driver::Product::Object;
  /// Whether an object file is linked into an executable.
  bool linked = false;
  /// "-" for the console, or empty for the usual place.
  std::string path;
};

/// False if the model has errors.
bool compileToFile(const std::string &path, const driver::CompileOptions &options, const Output &output,
                   Console &console);

/// Null if the model has errors.
std::unique_ptr<driver::LoadedModel> compileToMemory(const std::string &path, const driver::CompileOptions &options);

} // namespace slangsim::tool
