// Threads on which a model can recurse deeply.
#pragma once

#include <cstddef>
#include <functional>
#include <pthread.h>

namespace slangsim::host {

/// A thread with a stack of 1 GB, which takes memory only as it is used. The destructor joins it.
class DeepThread {
public:
  /// Where address space is capped the stack is smaller, so that `peers` such threads leave most of it to the heap.
  /// `body` must not throw. Throws Failure if no thread can be started.
  DeepThread(std::function<void()> body, size_t peers);
  DeepThread(const DeepThread &) = delete;
  DeepThread &operator=(const DeepThread &) = delete;
  ~DeepThread();

private:
  std::function<void()> body_;
  pthread_t handle_{};
};

/// How many cores this process may run on.
size_t availableCores();

} // namespace slangsim::host
