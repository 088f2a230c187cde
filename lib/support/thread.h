// Threads on which a model can recurse deeply.
#pragma once

#include <atomic>
#include <cstddef>
#include <exception>
#include <functional>
#include <sys/types.h>

namespace slangsim {

/// A thread with a stack of 1 GB, which takes memory only as it is used. The destructor joins it.
class DeepThread {
public:
  /// Where address space is capped the stack is smaller, so that `peers` such threads leave most of it to the heap.
  /// `onEnd` is called on the thread once it has `ended`. Throws Failure if no thread can be started.
  DeepThread(std::function<void()> body, size_t peers, std::function<void()> onEnd = {});
  DeepThread(const DeepThread &) = delete;
  DeepThread &operator=(const DeepThread &) = delete;
  ~DeepThread();

  bool ended() const { return ended_; }
  /// Waits for the body, and throws what it threw.
  void join();

private:
  static void *enter(void *thread);

  std::function<void()> body_, onEnd_;
  std::atomic<bool> ended_ = false;
  std::exception_ptr error_;
  bool joined_ = false;
  pthread_t handle_{};
};

/// How many cores this process may run on.
size_t availableCores();

} // namespace slangsim
