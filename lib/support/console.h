// Standard output and standard error, kept in order.
#pragma once

#include <atomic>
#include <cstdint>
#include <memory>
#include <mutex>
#include <string_view>

namespace slangsim {

/// Buffers standard output. One thread at a time may `write`; any thread may do the rest, even during a write, so
/// what a model has printed can be saved while it spins.
class Console {
public:
  Console();

  /// False once output has failed.
  bool write(std::string_view text);
  void flush();
  /// Writes as much as the reader takes without making us wait.
  void flushWithoutWaiting();
  /// Writes to standard error, after all that was written to standard output.
  void complain(std::string_view text);

  /// How many bytes both have been given so far. For the thread that writes.
  uint64_t written() const { return passed_ + filled_; }
  bool failed() const { return error_.load(std::memory_order_relaxed) != 0; }
  /// Flushes, and throws Failure if output was lost for any cause but a reader that has gone.
  void close();

private:
  void drain();
  void send(std::string_view text);

  static constexpr size_t capacity = size_t{64} * 1024;
  std::unique_ptr<char[]> buffer_;
  /// The writer publishes bytes by raising this, and takes no lock until the buffer is full.
  std::atomic<size_t> filled_ = 0;
  /// Bytes that are not in the buffer.
  std::atomic<uint64_t> passed_ = 0;
  std::atomic<int> error_ = 0;
  std::mutex mutex_;
  size_t sent_ = 0;
};

/// Writes all of `text`, and gives 0 or the errno.
int writeAll(int descriptor, std::string_view text);

} // namespace slangsim
