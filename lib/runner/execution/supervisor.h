// Watches over threads that run models: for signals, and for output that has waited too long.
#pragma once

#include "support/console.h"

#include <atomic>
#include <csignal>

namespace slangsim::execution {

/// While it lives, Ctrl-C, SIGTERM and SIGHUP reach the process only through it. Make it before starting threads.
/// If one of them came, its destructor ends the process by that signal, as the shell expects.
class Supervisor {
public:
  explicit Supervisor(Console &console);
  Supervisor(const Supervisor &) = delete;
  Supervisor &operator=(const Supervisor &) = delete;
  ~Supervisor();

  /// Waits up to a few hundredths of a second for `wake` or a signal, and keeps output flowing.
  void doze();
  /// Ends a doze. For any thread.
  void wake();
  /// Whether a signal has come. For any thread.
  bool interrupted() const { return signal_ != 0; }
  /// Whether models have had long enough since the signal to stop. One that has not is in a loop that never yields.
  bool outOfPatience() const;
  /// Saves the output and ends the process by the signal that came, whatever its threads are doing.
  void surrender();

private:
  void collectSignals();

  Console &console_;
  sigset_t watched_{}, formerMask_{};
  int signals_ = -1, wakes_ = -1;
  std::atomic<int> signal_ = 0;
  std::atomic<long long> signalMilliseconds_ = 0;
};

} // namespace slangsim::execution
