// An object file to an executable.
#pragma once

#include <string>

namespace slangsim::tool {

/// Runs the system's C++ compiler as the linker, with the libraries in ../lib beside this program. Throws Failure.
void linkExecutable(const std::string &object, const std::string &outputPath);

} // namespace slangsim::tool
