// Turns the compiler's own faults into diagnostics.
#pragma once

#include "frontend/source/diagnostics.h"

#include <functional>

namespace slangsim::driver {

/// Runs `work`, and reports an exception or a fatal error of LLVM as an internal error, at the place that it was
/// WorkingOn. A Failure passes through.
void guard(Diagnostics &diagnostics, const std::function<void()> &work);

/// While one lives, `guard` does the same for a crash or an abort. It takes over the process's handlers for those
/// signals, so that is the program's choice and not the library's.
class CrashRecovery {
public:
  CrashRecovery();
  CrashRecovery(const CrashRecovery &) = delete;
  CrashRecovery &operator=(const CrashRecovery &) = delete;
  ~CrashRecovery();
};

} // namespace slangsim::driver
