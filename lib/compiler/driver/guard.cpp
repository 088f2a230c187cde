#include "compiler/driver/guard.h"

#include "frontend/source/internal_error.h"
#include "support/failure.h"

#include <llvm/Support/CrashRecoveryContext.h>
#include <llvm/Support/ErrorHandling.h>
#include <mutex>

namespace slangsim::driver {

void guard(Diagnostics &diagnostics, const std::function<void()> &work) {
  static std::once_flag installed;
  std::call_once(installed, [] {
    llvm::install_fatal_error_handler(
        [](void *, const char *reason, bool) { throw InternalError(std::string("LLVM: ") + reason); });
  });
  const SourceRange outer = WorkingOn::current;
  std::exception_ptr failure;
  const bool survived = llvm::CrashRecoveryContext().RunSafely([&] {
    try {
      work();
    } catch (const Failure &) {
      failure = std::current_exception();
    } catch (const InternalError &error) {
      diagnostics.report(Diag::InternalError, error.range, {error.what()});
    } catch (const std::bad_alloc &) {
      diagnostics.report(Diag::CompilerOutOfMemory, outer);
    } catch (const std::exception &error) {
      diagnostics.report(Diag::InternalError, outer, {error.what()});
    }
  });
  if (failure) std::rethrow_exception(failure);
  // A crash runs no destructors, so the place is still the innermost.
  if (!survived) diagnostics.report(Diag::InternalError, std::exchange(WorkingOn::current, outer), {"it crashed"});
}

CrashRecovery::CrashRecovery() { llvm::CrashRecoveryContext::Enable(); }
CrashRecovery::~CrashRecovery() { llvm::CrashRecoveryContext::Disable(); }

} // namespace slangsim::driver
