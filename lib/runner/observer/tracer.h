// What is kept of a run: its waveforms, timelines and log.
#pragma once

#include "runner/observer/observer_options.h"
#include "runner/observer/program_io.h"
#include "runner/trace/timeline.h"
#include "runner/trace/vcd.h"

namespace slangsim::observer {

/// Throws Failure if a file fails.
class Tracer {
public:
  Tracer(const ObserverOptions &options, const slangsim_model *model, const slangsim_run *run, const ProgramIo &io);

  bool needsEvents() const { return log_ || !timelines_.empty(); }
  void observe(const slangsim_event &event, slangsim_ticks time);

  /// When the waveforms next need the values, or SLANGSIM_FOREVER. `nextStep` is when those can next change.
  slangsim_ticks nextSample(slangsim_ticks nextStep) const;
  /// Takes the values as those at the end of the instant `time`.
  void sample(slangsim_ticks time);
  /// Completes every file that it can, before it throws.
  void close();

private:
  void warnOfGaps(slangsim_ticks end) const;

  const slangsim_run *run_;
  const ProgramIo &io_;
  trace::TimeSpan window_;
  bool log_;
  std::vector<trace::VcdWriter> waveforms_;
  std::vector<trace::TimelineWriter> timelines_;
  std::vector<slangsim_probe> probes_;
  trace::NestedSignals signals_;
  uint64_t running_ = 0;
  bool sampledAny_ = false;
};

} // namespace slangsim::observer
