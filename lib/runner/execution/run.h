// One run of a model, set up and driven as the run options say.
#pragma once

#include "slangsim.h"

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace slangsim::execution {

/// A value for a param, as text.
struct Assignment {
  std::string name, value;
};

bool isInteger(const slangsim_param &param);
bool isFloat(const slangsim_param &param);

/// What all runs of one command share.
struct RunSettings {
  uint64_t seed = 1;
  std::optional<double> until;
  double warmup = 0;
  /// A tick is 10 to this power.
  int resolution = -9;
  std::optional<uint64_t> stepLimit;
  std::vector<Assignment> params;
  /// Of --period; 0 for none.
  double periodLength = 0, cycle = 0;
  /// Patterns for the further metrics to take.
  std::vector<std::string> wantedMetrics;
};

class Run {
public:
  /// Throws Failure if a setting does not suit the model.
  Run(const slangsim_model *model, const RunSettings &settings, uint64_t replication);

  slangsim_run *get() const { return run_.get(); }
  /// Sets a further param, which the user gave with `option`, if that is not empty. Throws Failure.
  void set(const Assignment &param, const char *option);

  /// Stands in for slangsim_advance.
  using Advance = std::function<slangsim_status(slangsim_ticks limit)>;
  /// Runs through the warm-up to the end, and finishes the run.
  slangsim_status complete(const Advance &advance);

  /// Whether it ended by itself within the warm-up. It then has no results: every metric is missing.
  bool endedInWarmup() const { return endedInWarmup_; }
  /// Whether it had an end time, and nothing left to do before it.
  bool ranDry() const { return ranDry_; }
  slangsim_ticks warmup() const { return warmup_; }
  slangsim_ticks until() const { return until_; }
  /// The metrics of a completed run. Their names last as long as it does.
  std::vector<slangsim_metric> metrics() const;

private:
  void setPeriod(const RunSettings &settings);
  slangsim_ticks ticksOf(double time, const char *option) const;

  const slangsim_model *model_;
  std::unique_ptr<slangsim_run, void (*)(slangsim_run *)> run_;
  slangsim_ticks warmup_ = 0, until_ = SLANGSIM_FOREVER;
  bool endedInWarmup_ = false, ranDry_ = false;
};

/// A run-time error or warning with its notes, as it goes to standard error. `program` stands for a missing place.
std::string renderDiagnostic(const slangsim_diagnostic &diagnostic, std::string_view program, bool colour);

} // namespace slangsim::execution
