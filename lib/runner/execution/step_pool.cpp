#include "runner/execution/step_pool.h"

#include "slangsim_inspect.h"

#include <chrono>
#include <optional>
#include <thread>

namespace slangsim::execution {

namespace {

void relax() {
#if defined(__x86_64__)
  __builtin_ia32_pause();
#elif defined(__aarch64__)
  asm volatile("yield");
#endif
}

/// Spins, then offers the core to others in case the awaited thread has none, then sleeps.
void awaitChange(const std::atomic<uint32_t> &counter, uint32_t old) {
  using Clock = std::chrono::steady_clock;
  constexpr int spinsPerYield = 200;
  constexpr auto patience = std::chrono::microseconds(200);
  std::optional<Clock::time_point> deadline;
  do {
    for (int spin = 0; spin < spinsPerYield; ++spin) {
      if (counter.load(std::memory_order_acquire) != old) return;
      relax();
    }
    if (!deadline) deadline = Clock::now() + patience;
    std::this_thread::yield();
  } while (Clock::now() < *deadline);
  counter.wait(old);
}

void raise(std::atomic<uint32_t> &counter) {
  ++counter;
  counter.notify_one();
}

} // namespace

struct alignas(64) StepPool::Helper {
  std::atomic<uint32_t> ordered = 0, done = 0;
  std::optional<DeepThread> thread;
};

StepPool::StepPool(size_t cores, size_t peers) {
  try {
    for (size_t k = 1; k < cores; ++k) {
      Helper &helper = *helpers_.emplace_back(std::make_unique<Helper>());
      helper.thread.emplace([this, &helper, k] { help(helper, k); }, peers);
    }
  } catch (...) {
    dismiss();
    throw;
  }
}

StepPool::~StepPool() { dismiss(); }

void StepPool::serve(slangsim_run *run) {
  if (helpers_.empty()) return;
  auto callback = [](void *pool, Work work, void *job, size_t count) {
    static_cast<StepPool *>(pool)->share(work, job, count);
  };
  slangsim_set_parallel(run, helpers_.size() + 1, callback, this);
}

void StepPool::share(Work work, void *job, size_t count) {
  work_ = work;
  job_ = job;
  for (size_t k = 1; k < count; ++k) raise(helpers_[k - 1]->ordered);
  if (count > 0) work(job, 0);
  for (size_t k = 1; k < count; ++k) awaitChange(helpers_[k - 1]->done, helpers_[k - 1]->ordered - 1);
}

void StepPool::help(Helper &helper, size_t k) {
  for (;;) {
    awaitChange(helper.ordered, helper.done);
    if (!work_) return;
    work_(job_, k);
    raise(helper.done);
  }
}

void StepPool::dismiss() {
  work_ = nullptr;
  for (auto &helper : helpers_) raise(helper->ordered);
  helpers_.clear();
}

} // namespace slangsim::execution
