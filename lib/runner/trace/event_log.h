// Writes a run's journeys as CSV, in the columns that vidigi reads.
#pragma once

#include "runner/journeys/account.h"
#include "runner/journeys/time_span.h"

#include <cstdio>
#include <memory>

namespace slangsim::trace {

/// Only the end of a run shows who its customers were and what its stations are called, so the rows wait in a
/// temporary file until then. Throws Failure if either file cannot be written.
class EventLogWriter final : journeys::Listener {
public:
  /// A hold of more units than this has rows only for its first.
  static constexpr int64_t mostUnits = 1000;

  EventLogWriter(std::string path, slangsim_run *run, journeys::TimeSpan window);

  const std::string &path() const { return path_; }
  void observe(const slangsim_event &event);
  /// As Places::learnNames.
  void learnNames() { account_.places().learnNames(run_); }
  void close();
  bool leftUnitsOut() const { return leftUnitsOut_; }

private:
  void begin(const journeys::Stay &stay) override { keep(stay, stay.since); }
  void end(const journeys::Stay &stay) override { keep(stay, stay.until); }
  void change(uint32_t, const journeys::Stock &, slangsim_ticks) override {}

  void keep(const journeys::Stay &stay, slangsim_ticks time);
  std::string rowsOf(const journeys::Stay &stay, const std::vector<journeys::Place> &places);
  void check(bool succeeded) const;

  std::string path_;
  slangsim_run *run_;
  journeys::TimeSpan window_;
  journeys::Account account_{run_, *this};
  std::unique_ptr<std::FILE, int (*)(std::FILE *)> spool_;
  uint64_t processCount_ = 0;
  bool leftUnitsOut_ = false;
};

} // namespace slangsim::trace
