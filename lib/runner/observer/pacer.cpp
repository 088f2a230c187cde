#include "runner/observer/pacer.h"

#include <chrono>

namespace slangsim::observer {

Pacer::Pacer(double secondsPerUnit, std::function<double()> clock)
    : secondsPerUnit_(secondsPerUnit), clock_(std::move(clock)), start_(clock_()) {}

double Pacer::secondsUntil(double time) const { return start_ + time * secondsPerUnit_ - clock_(); }

bool Pacer::fallsBehind(double time) {
  constexpr double noticeable = 0.1;
  if (wasBehind_ || secondsUntil(time) > -noticeable) return false;
  wasBehind_ = true;
  return true;
}

double wallClock() {
  return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

} // namespace slangsim::observer
