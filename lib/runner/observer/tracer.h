// What is kept of a run: its waveforms, timelines, event logs, animation and log.
#pragma once

#include "runner/animation/recorder.h"
#include "runner/observer/observer_options.h"
#include "runner/observer/program_io.h"
#include "runner/trace/event_log.h"
#include "runner/trace/timeline.h"
#include "runner/trace/vcd.h"

#include <list>

namespace slangsim::observer {

/// Throws Failure if a file fails.
class Tracer {
public:
  Tracer(const ObserverOptions &options, const slangsim_model *model, slangsim_run *run, const ProgramIo &io);

  bool needsEvents() const { return log_ || !timelines_.empty() || !eventLogs_.empty() || recorder_; }
  void observe(const slangsim_event &event, slangsim_ticks time);
  /// Is called while the run is paused, so that stations have names even if it then fails.
  void learnNames();

  /// When the waveforms next need the values, or SLANGSIM_FOREVER. `nextStep` is when those can next change.
  slangsim_ticks nextSample(slangsim_ticks nextStep) const;
  /// Takes the values as those at the end of the instant `time`.
  void sample(slangsim_ticks time);
  /// Completes every file that it can, before it throws.
  void close(slangsim_status status);

private:
  void warnOfGaps(slangsim_ticks end) const;
  void writeAnimation(slangsim_status status);

  const slangsim_model *model_;
  slangsim_run *run_;
  const ProgramIo &io_;
  journeys::TimeSpan window_;
  bool log_;
  std::vector<trace::VcdWriter> waveforms_;
  std::vector<trace::TimelineWriter> timelines_;
  std::list<trace::EventLogWriter> eventLogs_;
  std::string animationPath_;
  std::optional<animation::Recorder> recorder_;
  std::vector<slangsim_probe> probes_;
  trace::NestedSignals signals_;
  uint64_t running_ = 0;
  bool sampledAny_ = false, learntNames_ = false;
};

} // namespace slangsim::observer
