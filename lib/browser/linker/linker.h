// Object files to a WebAssembly module, with lld in this process.
#pragma once

#include <string>
#include <vector>

namespace slangsim::browser {

/// Lets the driver compile for WebAssembly. It cannot by itself, so that slang-run need not carry that back end.
void enableWasm();

/// Each object file has a model. With no `exports` the module is a WASI command, and else a reactor. Throws Failure.
std::string linkModule(const std::vector<std::string> &objects, const std::vector<std::string> &exports = {});

} // namespace slangsim::browser
