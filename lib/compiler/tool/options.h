// The options that slang-run and slang-llc share.
#pragma once

#include "compiler/driver/options.h"
#include "support/command_line.h"

namespace slangsim::tool {

/// `onLevel` is called if -O is given.
void addCompileOptions(
    CommandLine &line, driver::CompileOptions &options, const std::function<void()> &onLevel = [] {});

} // namespace slangsim::tool
