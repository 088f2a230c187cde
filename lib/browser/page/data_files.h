// The data files that a page takes along.
#pragma once

#include "compiler/driver/compile.h"
#include "runner/experiment/plan.h"
#include "support/console.h"

namespace slangsim::browser {

struct DataFile {
  /// As the model asks for it, and as it was found.
  std::string name, path;
  std::string bytes;
};

/// Those that the model's source names, that the plan's scenarios read at their start, and that are `embedded`. It says
/// which they are, and what may be missing. Throws Failure.
std::vector<DataFile> gatherDataFiles(const driver::Compilation &compilation, const experiment::Plan &plan,
                                      const std::vector<std::string> &embedded, const std::string &program,
                                      Console &console);

} // namespace slangsim::browser
