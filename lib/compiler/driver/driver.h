// The compiler from end to end, as the two tools use it. Diagnostics go to standard error; any other problem throws
// Failure.
#pragma once

#include "compiler/driver/jit.h"
#include "compiler/driver/options.h"
#include "support/console.h"

#include <memory>
#include <string>

namespace slangsim::driver {

enum class Emit { Nothing, Tree, Slang, Ir, Assembly, Object, Executable };

/// `output` is "-" for the console, or empty for the usual place. False if the model has errors.
bool compileToFile(const std::string &path, const CompileOptions &options, Emit emit, const std::string &output,
                   Console &console);

/// Null if the model has errors.
std::unique_ptr<LoadedModel> compileToMemory(const std::string &path, const CompileOptions &options);

} // namespace slangsim::driver
