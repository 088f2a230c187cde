// The options that slang-run and slang-llc share.
#pragma once

#include "compiler/driver/options.h"
#include "support/command_line.h"

namespace slangsim::tool {

void addCompileOptions(CommandLine &line, driver::CompileOptions &options);

} // namespace slangsim::tool
