// Writes a run's events in the Chrome trace event format, which Perfetto reads.
#pragma once

#include "runner/journeys/time_span.h"
#include "runner/trace/viewer_clock.h"
#include "slangsim_inspect.h"
#include "support/stream_file.h"

#include <map>
#include <optional>
#include <vector>

namespace slangsim::trace {

/// Each process is a row, in which its waits lie under what it holds. One time unit is shown as one second. Memory
/// grows only with the number of live processes. Throws Failure if the file cannot be written.
class TimelineWriter {
public:
  TimelineWriter(std::string path, std::string_view modelName, int resolution, journeys::TimeSpan window);

  /// Needs all events, also those before the window: what began there may reach into it.
  void observe(const slangsim_event &event, slangsim_ticks time);
  /// Ends at `time` whatever is still going on, and completes the file.
  void close(slangsim_ticks time);
  /// All that comes later is left out.
  slangsim_ticks lastTick() const { return clock_.lastTick(); }

private:
  struct Slice {
    std::string name;
    const char *category;
    const slangsim_site *site;
    slangsim_ticks start;
  };
  struct Hold {
    const void *resource;
    std::string resourceName;
    bool isOutage;
    double amount;
    const slangsim_site *site;
    slangsim_ticks start;
  };
  struct Row {
    slangsim_process process;
    bool named = false;
    /// Outermost first.
    std::vector<Hold> holds;
    std::optional<Slice> wait;
    /// It has run since `wait` began. That ends the wait only once it does something else: a step in which a
    /// `wait until` finds its condition still false has no events.
    bool resumed = false;
  };
  struct Ended {
    uint64_t process;
    /// How many of its row's holds are around it, or more.
    size_t depth;
    int64_t start;
    std::string head;
  };

  void beginWait(Row &row, Slice wait, const char *conjunction = " or ");
  void endWait(Row &row, slangsim_ticks time);
  void changeHold(Row &row, const slangsim_event &event, double change, slangsim_ticks time);
  void cutHolds(Row &row, size_t first, slangsim_ticks time);
  void writeSlice(Row &row, const Slice &slice, size_t depth, slangsim_ticks end);
  void writeMark(Row &row, const slangsim_event &event, slangsim_ticks time);
  std::string eventHead(Row &row, const Slice &slice);
  void moveTo(slangsim_ticks time);
  void flushEnded();

  StreamFile file_;
  ViewerClock clock_;
  journeys::TimeSpan window_;
  std::map<uint64_t, Row> rows_;
  /// The slices that ended at `now_`. They wait to be written outermost first: of two slices with the same span, a
  /// viewer puts the first outside.
  std::vector<Ended> ended_;
  /// In the viewer's nanoseconds, as are the starts in `ended_`.
  int64_t now_ = 0;
};

} // namespace slangsim::trace
