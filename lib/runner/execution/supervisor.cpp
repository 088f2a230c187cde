#include "runner/execution/supervisor.h"

#include "support/failure.h"

#include <array>
#include <cerrno>
#include <chrono>
#include <cstring>
#include <poll.h>
#include <sys/eventfd.h>
#include <sys/signalfd.h>
#include <unistd.h>

namespace slangsim::execution {

namespace {

constexpr int dozeMilliseconds = 30;
constexpr int patienceMilliseconds = 500;

long long milliseconds() {
  using namespace std::chrono;
  return duration_cast<std::chrono::milliseconds>(steady_clock::now().time_since_epoch()).count();
}

} // namespace

Supervisor::Supervisor(Console &console) : console_(console) {
  sigemptyset(&watched_);
  for (int signal : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction action{};
    // nohup, and a shell that starts a background job, ask for a signal to be ignored.
    if (sigaction(signal, nullptr, &action) == 0 && action.sa_handler != SIG_IGN) sigaddset(&watched_, signal);
  }
  signals_ = signalfd(-1, &watched_, SFD_NONBLOCK | SFD_CLOEXEC);
  wakes_ = eventfd(0, EFD_NONBLOCK | EFD_CLOEXEC);
  if (signals_ < 0 || wakes_ < 0)
    throw Failure(std::string("cannot watch for signals: ") + std::strerror(errno), ExitRunTimeError);
  pthread_sigmask(SIG_BLOCK, &watched_, &formerMask_);
}

Supervisor::~Supervisor() {
  collectSignals();
  if (interrupted()) surrender();
  close(signals_);
  close(wakes_);
  pthread_sigmask(SIG_SETMASK, &formerMask_, nullptr);
}

void Supervisor::doze() {
  std::array<pollfd, 2> sources{{{signals_, POLLIN, 0}, {wakes_, POLLIN, 0}}};
  poll(sources.data(), sources.size(), dozeMilliseconds);
  if (sources[0].revents) collectSignals();
  eventfd_t count = 0;
  if (sources[1].revents) eventfd_read(wakes_, &count);
  console_.flushWithoutWaiting();
}

void Supervisor::wake() { eventfd_write(wakes_, 1); }

bool Supervisor::outOfPatience() const {
  return interrupted() && milliseconds() - signalMilliseconds_ > patienceMilliseconds;
}

void Supervisor::surrender() {
  // The flush waits for its reader, so from here on a further signal ends the process at once.
  collectSignals();
  std::signal(signal_, SIG_DFL);
  pthread_sigmask(SIG_UNBLOCK, &watched_, nullptr);
  console_.flush();
  std::raise(signal_);
}

void Supervisor::collectSignals() {
  signalfd_siginfo info{};
  while (read(signals_, &info, sizeof info) > 0) {
    if (interrupted()) continue;
    signalMilliseconds_ = milliseconds();
    signal_ = static_cast<int>(info.ssi_signo);
  }
}

} // namespace slangsim::execution
