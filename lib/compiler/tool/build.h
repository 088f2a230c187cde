// The compiler as the tools use it. Diagnostics go to standard error; any other problem throws Failure.
#pragma once

#include "compiler/driver/compile.h"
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

/// As driver::compile, for a program that does nothing else yet: a crash is an internal error too.
driver::Compilation compileAtStart(const FileSystem &files, const std::string &path,
                                   const driver::CompileOptions &options, driver::Product product);

} // namespace slangsim::tool
