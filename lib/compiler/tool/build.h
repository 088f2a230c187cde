// The compiler as the tools use it. Diagnostics go to standard error; any other problem throws Failure.
#pragma once

#include "compiler/driver/compile.h"
#include "support/console.h"

#include <functional>

namespace slangsim::tool {

/// A model that has compiled.
struct Built {
  const std::string &model;
  /// Gives its sources again as they were.
  const FileSystem &files;
  const driver::Compilation &compilation;
  /// Where the output will go.
  const std::string &target;
};

struct Output {
  driver::Product product = driver::Product::Object;
  /// Of the usual file for an object. With none, it is linked into an executable.
  std::string extension;
  /// "-" for the console, or empty for the usual place.
  std::string path;
  /// If set, what this gives is written in place of the product.
  std::function<std::string(const Built &)> finish;

  bool isExecutable() const { return product == driver::Product::Object && extension.empty(); }
};

/// False if the model has errors.
bool compileToFile(const std::string &path, const driver::CompileOptions &options, const Output &output,
                   Console &console);

/// As driver::compile, for a program that does nothing else yet: a crash is an internal error too.
driver::Compilation compileAtStart(const FileSystem &files, const std::string &path,
                                   const driver::CompileOptions &options, driver::Product product);

} // namespace slangsim::tool
