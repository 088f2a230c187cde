// Keeps a run in step with the wall clock.
#pragma once

#include <functional>

namespace slangsim::observer {

/// Every deadline is measured from the start, so lateness never adds up.
class Pacer {
public:
  /// `clock` gives the wall time in seconds; simulated time 0 is now.
  Pacer(double secondsPerUnit, std::function<double()> clock);

  /// The wall time left until the simulated `time`; negative once it has passed.
  double secondsUntil(double time) const;
  /// Moves all deadlines on, for a time during which the run was held up on purpose.
  void postpone(double seconds) { start_ += seconds; }
  /// True the first time that the run is noticeably late for `time`.
  bool fallsBehind(double time);

private:
  double secondsPerUnit_;
  std::function<double()> clock_;
  double start_;
  bool wasBehind_ = false;
};

/// Seconds on a clock that never jumps.
double wallClock();

} // namespace slangsim::observer
