// Turns one run into a replication's record.
#pragma once

#include "runner/execution/run.h"
#include "runner/experiment/data_source.h"
#include "runner/experiment/detail.h"
#include "runner/results/results.h"

namespace slangsim::experiment {

/// Says that a `require` ruled a run out.
std::string unmetText(const slangsim_site &requirement);

class RunRecorder {
public:
  struct Setup {
    uint64_t index = 0;
    /// As DetailSampler takes it, or 0 for no detail.
    slangsim_ticks detailPeriods = 0;
    /// Whether anybody will see the metrics.
    bool reported = true;
    /// For rendering messages.
    std::string_view program;
    bool colour = false;
    /// Columns that the record need not list. Null for none.
    const std::vector<results::DataColumn> *knownData = nullptr;
    /// Sees each error and warning as it happens. May be empty.
    std::function<void(const results::Message &)> onMessage;
  };

  /// Takes the run's diagnostics, and serves it data.
  RunRecorder(execution::Run &run, DataSource &data, Setup setup);
  RunRecorder(const RunRecorder &) = delete;
  RunRecorder &operator=(const RunRecorder &) = delete;

  /// Completes the run. Gives nothing if it was stopped. The record shares `recent` if it has those names, and else
  /// replaces it.
  std::optional<results::Replication> record(const execution::Run::Advance &advance, results::MetricNames &recent);
  /// The columns read so far.
  const std::vector<results::DataColumn> &data() const { return record_.data; }

private:
  void hear(const slangsim_diagnostic &diagnostic);
  void warnOfEarlyEnd();
  template <class Request> void serve(Request &request);
  void takeMetrics(results::MetricNames &recent);
  void takePeriods();

  execution::Run &run_;
  DataSource &data_;
  Setup setup_;
  results::Replication record_;
};

} // namespace slangsim::experiment
