// A model as one HTML file that runs it.
#pragma once

#include "browser/page/options.h"
#include "compiler/tool/build.h"

namespace slangsim::browser {

/// `built` is the model as an object file for WebAssembly, compiled with `compiling`. The model is also compiled for
/// this machine, and its initialisers run, to check the run options and to find its data. Throws Failure.
std::string makePage(const tool::Built &built, const driver::CompileOptions &compiling, const PageOptions &options,
                     Console &console);

} // namespace slangsim::browser
