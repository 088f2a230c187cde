#include "runner/observer/tracer.h"

#include "runner/animation/page.h"
#include "runner/trace/wording.h"
#include "support/failure.h"
#include "support/files.h"
#include "support/number_text.h"

#include <algorithm>
#include <exception>
#include <utility>

namespace slangsim::observer {
namespace {

/// A time past the clock's end is never reached.
slangsim_ticks ticksOr(const slangsim_run *run, std::optional<double> time, slangsim_ticks otherwise) {
  if (!time) return otherwise;
  slangsim_ticks ticks = 0;
  return slangsim_to_ticks(run, *time, &ticks) ? ticks : SLANGSIM_FOREVER;
}

} // namespace

Tracer::Tracer(const ObserverOptions &options, const slangsim_model *model, slangsim_run *run, const ProgramIo &io)
    : model_(model), run_(run), io_(io),
      window_{ticksOr(run, options.from, 0), ticksOr(run, options.to, SLANGSIM_FOREVER)}, log_(options.log) {
  const bool hasEvents = slangsim_model_abilities(model) & SLANGSIM_CAN_TRACE;
  if (log_ && !hasEvents) throw Failure("--log needs a model compiled with slang-llc --trace");
  if (options.animation && !hasEvents) throw Failure("--animate needs a model compiled with slang-llc --trace");
  if (options.animation && !hasExtension(*options.animation, {".html", ".htm"}))
    throw Failure("--animate writes a web page, so give a .html file and not '" + *options.animation + "'");
  for (const std::string &path : options.traces) {
    if (!hasExtension(path, {".vcd", ".json", ".csv"}))
      throw Failure("--trace cannot tell the format of '" + path + "'; give a .vcd, .json or .csv file");
    if (!hasExtension(path, {".vcd"}) && !hasEvents)
      throw Failure("--trace '" + path + "' needs a model compiled with slang-llc --trace");
    if (std::ranges::count(options.traces, path) > 1) throw Failure("--trace names '" + path + "' twice");
  }

  if (options.animation) {
    checkWritable(animationPath_ = *options.animation);
    recorder_.emplace(run, window_);
  }
  const int resolution = slangsim_resolution(run);
  for (const std::string &path : options.traces) {
    if (hasExtension(path, {".csv"})) {
      eventLogs_.emplace_back(path, run, window_);
      continue;
    }
    if (hasExtension(path, {".json"})) {
      timelines_.emplace_back(path, slangsim_model_name(model), resolution, window_);
      continue;
    }
    waveforms_.emplace_back(path, resolution);
    if (!trace::VcdWriter::hasTimescale(resolution))
      io.warn("VCD has no timescale for --resolution 1e" + std::to_string(resolution) + ", so a second in '" + path +
              "' is a tick and not a time unit");
  }
}

void Tracer::observe(const slangsim_event &event, slangsim_ticks time) {
  for (trace::TimelineWriter &timeline : timelines_) timeline.observe(event, time);
  for (trace::EventLogWriter &eventLog : eventLogs_) eventLog.observe(event);
  if (recorder_) recorder_->observe(event);
  if (event.action == SLANGSIM_RESUME) running_ = event.process.number;
  // A join that need not wait is reported as a wake-up, for the race detector's sake.
  const bool joinedAtOnce =
      event.action == SLANGSIM_WAKE && event.process.number != 0 && event.other.number == running_;
  if (!log_ || !window_.contains(time) || joinedAtOnce) return;
  const std::string line = trace::logLine(event, time, slangsim_resolution(run_));
  if (!line.empty()) io_.complain(line);
}

void Tracer::learnNames() {
  if (std::exchange(learntNames_, true)) return;
  for (trace::EventLogWriter &eventLog : eventLogs_) eventLog.learnNames();
  if (recorder_) recorder_->learnNames();
}

slangsim_ticks Tracer::nextSample(slangsim_ticks nextStep) const {
  if (waveforms_.empty()) return SLANGSIM_FOREVER;
  if (!sampledAny_) return window_.from;
  return window_.contains(nextStep) ? nextStep : SLANGSIM_FOREVER;
}

void Tracer::sample(slangsim_ticks time) {
  if (waveforms_.empty() || !window_.contains(time)) return;
  probes_.resize(slangsim_probe_count(run_));
  for (size_t index = 0; index < probes_.size(); ++index) probes_[index] = slangsim_probe_at(run_, index);
  const std::vector<trace::NestedSignal> &signals = signals_.read(run_);
  for (trace::VcdWriter &waveform : waveforms_) waveform.sample(time, probes_, signals);
  sampledAny_ = true;
}

void Tracer::warnOfGaps(slangsim_ticks end) const {
  const auto time = [&](slangsim_ticks ticks) { return "time " + decimalText(ticks, slangsim_resolution(run_)); };
  if (end < window_.from && (needsEvents() || !waveforms_.empty()))
    return io_.warn("the run ended at " + time(end) + ", before --window began, so nothing was traced");
  if (!timelines_.empty() && end > timelines_.front().lastTick())
    io_.warn("a timeline ends at " + time(timelines_.front().lastTick()) +
             ", where Perfetto's clock does; the rest is left out");
  if (!waveforms_.empty() && !waveforms_.front().hasWaves())
    io_.warn("there are no waves to trace, and viewers may refuse the VCD file; waves come from the numbers, bools, "
             "signals, gauges, resources, channels and levels of 'main'");
  if (signals_.leftAnyOut())
    io_.warn("some signals have no wave: only the first " + std::to_string(trace::NestedSignals::mostParts) +
             " fields and elements are traced, up to " + std::to_string(trace::NestedSignals::deepest) +
             " levels deep");
}

void Tracer::writeAnimation(slangsim_status status) {
  if (!recorder_) return;
  replaceFile(animationPath_, animation::pageOf(model_, run_, recorder_->finish(status)));
  if (!recorder_->gap().empty()) io_.warn(recorder_->gap());
}

void Tracer::close(slangsim_status status) {
  const slangsim_ticks end = std::min(slangsim_now(run_), window_.to);
  std::exception_ptr failure;
  const auto attempt = [&](const auto &work) {
    try {
      work();
    } catch (const Failure &) {
      if (!failure) failure = std::current_exception();
    }
  };
  warnOfGaps(end);
  for (trace::VcdWriter &waveform : waveforms_) attempt([&] { waveform.close(end); });
  for (trace::TimelineWriter &timeline : timelines_) attempt([&] { timeline.close(end); });
  // Those that follow ask the run for names, which makes events.
  waveforms_.clear();
  timelines_.clear();
  for (trace::EventLogWriter &eventLog : eventLogs_)
    attempt([&] {
      if (const std::string role = io_.inputRole(eventLog.path()); !role.empty())
        throw Failure("--trace " + quote(eventLog.path()) + " would replace " + role);
      eventLog.close();
    });
  if (!eventLogs_.empty() && eventLogs_.front().leftUnitsOut())
    io_.warn("a hold of over " + std::to_string(trace::EventLogWriter::mostUnits) +
             " units has rows in the CSV trace only for its first unit");
  eventLogs_.clear();
  attempt([&] { writeAnimation(status); });
  if (failure) std::rethrow_exception(failure);
}

} // namespace slangsim::observer
