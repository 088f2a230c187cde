// The progress bar on standard error.
#pragma once

#include "runner/experiment/ledger.h"
#include "runner/experiment/request.h"
#include "support/console.h"

#include <chrono>

namespace slangsim::experiment {

/// Draws only on a terminal or with --progress, and only once the experiment has taken a moment.
class Progress {
public:
  /// `start` counts what an earlier run finished.
  Progress(Console &console, const Request &request, Ledger::Counts start);
  Progress(const Progress &) = delete;
  Progress &operator=(const Progress &) = delete;
  ~Progress() { erase(); }

  bool due() const { return enabled_ && Clock::now() >= nextDraw_; }
  void draw(Ledger::Counts counts);
  void erase();
  /// For work whose end is not known: from now on the line has this, in place of a bar.
  void describe(std::string stage) { stage_ = std::move(stage); }

private:
  using Clock = std::chrono::steady_clock;

  std::string bar(Ledger::Counts counts) const;

  Console &console_;
  std::string stage_;
  uint64_t inherited_;
  bool mayEndEarly_, enabled_, drawn_ = false;
  Clock::time_point start_ = Clock::now(), nextDraw_;
};

} // namespace slangsim::experiment
