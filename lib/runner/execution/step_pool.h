// The threads that share one step of a run.
#pragma once

#include "slangsim.h"
#include "support/thread.h"

#include <atomic>
#include <cstdint>
#include <memory>
#include <vector>

namespace slangsim::execution {

/// Steps may follow each other within microseconds, so its threads spin for a while before they sleep.
class StepPool {
public:
  /// `cores` counts the thread that advances the run. `peers` is as for DeepThread. Throws Failure.
  StepPool(size_t cores, size_t peers);
  ~StepPool();

  /// Lets `run` use the pool, which serves one run at a time.
  void serve(slangsim_run *run);

private:
  struct Helper;
  using Work = void (*)(void *job, size_t k);

  void share(Work work, void *job, size_t count);
  void help(Helper &helper, size_t k);
  void dismiss();

  std::vector<std::unique_ptr<Helper>> helpers_;
  /// Null tells the helpers to end.
  Work work_ = nullptr;
  void *job_ = nullptr;
};

} // namespace slangsim::execution
