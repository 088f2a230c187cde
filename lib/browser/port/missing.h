// What the runner uses of the standard library, and Debian's libc++ for WebAssembly lacks. Every file that is compiled
// for WebAssembly starts with this one, so that the runner's own files need not know.
#pragma once

#include <charconv>
#include <mutex>

#define PIPE_BUF 512

// NOLINTBEGIN(bugprone-std-namespace-modification)
namespace std {

/// There is only one thread.
struct mutex {
  void lock() {}
  bool try_lock() { return true; }
  void unlock() {}
};

from_chars_result from_chars(const char *first, const char *last, double &value);

} // namespace std
// NOLINTEND(bugprone-std-namespace-modification)
