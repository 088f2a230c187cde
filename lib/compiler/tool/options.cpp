#include "compiler/tool/options.h"

#include "support/failure.h"

namespace slangsim::tool {

void addCompileOptions(CommandLine &line, driver::CompileOptions &options, const std::function<void()> &onLevel) {
  line.value("-O", "LEVEL", "Optimisation, from 0 to 3 (default 2)", [&options, onLevel](const std::string &level) {
    onLevel();
    if (level.size() != 1 || level[0] < '0' || level[0] > '3')
      throw Failure("-O takes 0, 1, 2 or 3, not " + quote(level));
    options.optimisation = level[0] - '0';
  });
  line.flag("-g", "Add debugging information for gdb", options.codegen.debugInfo);
  line.value("--overflow", "MODE", "What integer overflow does: error (the default) or wrap",
             [&options](const std::string &mode) {
               if (mode != "error" && mode != "wrap")
                 throw Failure("--overflow takes error or wrap, not " + quote(mode));
               options.codegen.wrapOverflow = mode == "wrap";
             });
  line.flag("--explain-threads", "Say which threads are isolated, and why others are not", options.threadRemarks);
}

} // namespace slangsim::tool
