#include "support/console.h"

#include "support/failure.h"

#include <algorithm>
#include <cerrno>
#include <climits>
#include <cstring>
#include <poll.h>
#include <unistd.h>

namespace slangsim {

namespace {

bool becomesWritable(int descriptor, int milliseconds) {
  pollfd request{descriptor, POLLOUT, 0};
  return poll(&request, 1, milliseconds) > 0;
}

} // namespace

int writeAll(int descriptor, std::string_view text) {
  while (!text.empty()) {
    ssize_t written = ::write(descriptor, text.data(), text.size());
    if (written >= 0)
      text.remove_prefix(static_cast<size_t>(written));
    else if (errno == EAGAIN)
      becomesWritable(descriptor, -1);
    else if (errno != EINTR)
      return errno;
  }
  return 0;
}

Console::Console() : buffer_(new char[capacity]) {}

bool Console::write(std::string_view text) {
  size_t filled = filled_.load(std::memory_order_relaxed);
  if (text.size() <= capacity - filled) [[likely]] {
    std::copy(text.begin(), text.end(), buffer_.get() + filled);
    filled_.store(filled + text.size(), std::memory_order_release);
  } else {
    std::lock_guard lock(mutex_);
    drain();
    send(text);
    passed_ += filled + text.size();
    sent_ = 0;
    filled_ = 0;
  }
  return !failed();
}

void Console::flush() {
  std::lock_guard lock(mutex_);
  drain();
}

void Console::flushWithoutWaiting() {
  if (!mutex_.try_lock()) return;
  std::lock_guard lock(mutex_, std::adopt_lock);
  size_t filled = filled_.load(std::memory_order_acquire);
  while (sent_ < filled && becomesWritable(STDOUT_FILENO, 0)) {
    size_t size = std::min<size_t>(filled - sent_, PIPE_BUF);
    send({buffer_.get() + sent_, size});
    sent_ += size;
  }
}

void Console::complain(std::string_view text) {
  std::lock_guard lock(mutex_);
  drain();
  writeAll(STDERR_FILENO, text);
  passed_ += text.size();
}

void Console::close() {
  flush();
  if (failed() && error_ != EPIPE)
    throw Failure(std::string("cannot write to standard output: ") + std::strerror(error_), ExitRunTimeError);
}

void Console::drain() {
  size_t filled = filled_.load(std::memory_order_acquire);
  send({buffer_.get() + sent_, filled - sent_});
  sent_ = filled;
}

void Console::send(std::string_view text) {
  if (!failed()) error_ = writeAll(STDOUT_FILENO, text);
}

} // namespace slangsim
