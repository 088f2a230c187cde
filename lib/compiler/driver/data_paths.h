// Which data files a program reads, as far as that can be told without running it.
#pragma once

#include "compiler/hir/hir.h"

#include <set>

namespace slangsim::driver {

/// Where the `path` of each built-in that has one may come from.
struct DataPaths {
  /// Those that are written out, as they are written.
  std::set<std::string> literals;
  /// The names of params whose values are paths.
  std::set<std::string> params;
  /// Expressions that work one out.
  std::vector<SourceRange> computed;
};

DataPaths findDataPaths(const hir::Program &program);

} // namespace slangsim::driver
