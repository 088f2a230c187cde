// An experiment on one thread, a replication at a time, so that its caller decides where and when each runs.
#pragma once

#include "runner/command/options.h"
#include "runner/experiment/ledger.h"
#include "runner/experiment/plan.h"
#include "runner/experiment/run_recorder.h"

namespace slangsim::browser {

/// Its methods throw Failure.
class Session {
public:
  Session(const slangsim_model *model, runner::Options given);

  /// `attach` is given the run before it starts. Nothing if the run was stopped.
  std::optional<results::Replication> replicate(experiment::Task task, bool isDrawn,
                                                const std::function<void(slangsim_run *)> &attach = {},
                                                std::function<void(const results::Message &)> onMessage = {});
  /// Whether a report would draw it, as it does the first few of an experiment.
  bool isDrawn(experiment::Task task) const;

  const runner::Options options;
  const experiment::Request &request = options.request;
  experiment::DataSource data;
  const experiment::Plan plan;
  experiment::Ledger ledger;

private:
  results::MetricNames recent_;
};

/// Reads the words of a command line, of which the first is the program. Throws Failure, also for what no module can
/// do.
runner::Options readOptions(int argc, char **argv, const std::string &program);

/// Makes what the run prints go to `write`, which must outlive it, and which stops it by giving false.
void onOutput(slangsim_run *run, std::function<bool(std::string_view)> &write);

} // namespace slangsim::browser
