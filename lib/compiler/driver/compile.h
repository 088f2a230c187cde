// The compiler as a library: sources in, and a product and diagnostics out. It never prints or exits, and reads only
// through the file system that it is given.
#pragma once

#include "compiler/driver/data_paths.h"
#include "compiler/driver/options.h"
#include "frontend/source/diagnostics.h"

namespace slangsim::driver {

/// In the order of the stages that make them.
enum class Product { Tree, Slang, Nothing, Hir, Ir, Assembly, Object };

struct Compilation {
  /// The model's own file, and then those that it imports.
  SourceManager sources;
  /// A fault of the compiler itself is among them, as an error.
  Diagnostics diagnostics;
  /// Absent if there are errors.
  std::optional<std::string> product;
  /// Only for WebAssembly, which may have to take its data along.
  DataPaths dataPaths;
};

/// The extension of `path` picks the language. Throws Failure if that file cannot be read, or for a processor that LLVM
/// does not know.
Compilation compile(const FileSystem &files, const std::string &path, const CompileOptions &options, Product product);

} // namespace slangsim::driver
