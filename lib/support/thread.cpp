#include "support/thread.h"

#include "support/failure.h"

#include <algorithm>
#include <cstring>
#include <pthread.h>
#include <sched.h>
#include <sys/resource.h>
#include <thread>

namespace slangsim {

namespace {

constexpr size_t megabyte = size_t{1} << 20;
constexpr size_t largestStack = 1024 * megabyte;

size_t affordableStack(size_t peers) {
  size_t size = largestStack;
  for (auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit limit{};
    if (getrlimit(resource, &limit) == 0) size = std::min<rlim_t>(size, limit.rlim_cur / 4 / peers);
  }
  return std::max(megabyte, size / megabyte * megabyte);
}

} // namespace

DeepThread::DeepThread(std::function<void()> body, size_t peers, std::function<void()> onEnd)
    : body_(std::move(body)), onEnd_(std::move(onEnd)) {
  int error = 0;
  for (size_t size = affordableStack(peers); size >= megabyte; size /= 4) {
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, size);
    error = pthread_create(&handle_, &attributes, enter, this);
    pthread_attr_destroy(&attributes);
    if (error == 0) return;
  }
  throw Failure(std::string("cannot start a thread: ") + std::strerror(error), ExitRunTimeError);
}

DeepThread::~DeepThread() {
  if (!joined_) pthread_join(handle_, nullptr);
}

void DeepThread::join() {
  pthread_join(handle_, nullptr);
  joined_ = true;
  if (error_) std::rethrow_exception(error_);
}

void *DeepThread::enter(void *thread) {
  auto &self = *static_cast<DeepThread *>(thread);
  try {
    self.body_();
  } catch (...) {
    self.error_ = std::current_exception();
  }
  self.ended_ = true;
  if (self.onEnd_) self.onEnd_();
  return nullptr;
}

size_t availableCores() {
  cpu_set_t cores;
  if (sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
  return std::max(1U, std::thread::hardware_concurrency());
}

} // namespace slangsim
