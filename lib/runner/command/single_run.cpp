#include "runner/command/single_run.h"

#include "runner/execution/step_pool.h"
#include "runner/execution/supervisor.h"
#include "runner/experiment/plan.h"
#include "runner/experiment/run_recorder.h"
#include "runner/observer/observer.h"
#include "runner/report/text_table.h"
#include "support/failure.h"
#include "support/snippet.h"
#include "support/thread.h"

#include <malloc.h>

namespace slangsim::runner {

namespace {

class SingleRun {
public:
  SingleRun(const slangsim_model *model, const Options &options, Console &console)
      : model_(model), options_(options), request_(options.request), console_(console),
        run_(model, request_.settings, request_.firstReplication), plan_(planIfStored()), supervisor_(console) {}

  /// Runs the model on a thread of its own, while this one stays free to answer signals.
  int supervise() {
    // A thread's own heap grows a page at a time, which is slow for a model with many processes.
    if (request_.threads == 1) mallopt(M_ARENA_MAX, 1);
    int status = ExitSuccess;
    DeepThread thread([&] { status = simulate(); }, request_.threads, [&] { supervisor_.wake(); });
    while (!thread.ended()) {
      supervisor_.doze();
      if (supervisor_.interrupted() || console_.failed()) slangsim_stop(run_.get());
      if (supervisor_.outOfPatience() && !leftModel_) supervisor_.surrender();
    }
    thread.join();
    return status;
  }

private:
  std::optional<experiment::Plan> planIfStored() {
    if (request_.outputs.all().empty()) return std::nullopt;
    return experiment::makePlan(model_, request_, data_);
  }

  /// Results on standard output must stand alone there.
  bool print(std::string_view text) {
    if (!resultsTakeOutput_) return console_.write(text);
    if (request_.showOutput) console_.complain(text);
    return true;
  }

  int simulate() {
    execution::StepPool pool(request_.threads, request_.threads);
    pool.serve(run_.get());
    auto onOutput = [](void *user, const char *text, size_t size) {
      auto &self = *static_cast<SingleRun *>(user);
      return self.print({text, size}) && !self.supervisor_.interrupted();
    };
    slangsim_on_output(run_.get(), onOutput, this);
    experiment::RunRecorder recorder(
        run_, data_,
        {.index = request_.firstReplication,
         .detailed = plan_.has_value(),
         .reported = plan_ || options_.stats,
         .program = request_.program,
         .colour = standardErrorHasColour(),
         .knownData = plan_ ? &plan_->results.data : nullptr,
         .onMessage = [&](const results::Message &message) { console_.complain(message.rendered); }});
    observer::Observer observer(options_.observer, model_, run_.get(), programIo());

    results::MetricNames names;
    auto record = recorder.record([&](slangsim_ticks limit) { return observer.advance(limit); }, names);
    leftModel_ = true;
    bool failed = record && record->error;
    if (record && !failed && options_.stats && !resultsTakeOutput_) console_.write(report::statisticsTable(*record));
    if (record && plan_) store(std::move(*record));
    console_.flush();
    observer.close();
    return failed ? ExitRunTimeError : observer.foundRaces() ? ExitRaces : ExitSuccess;
  }

  observer::ProgramIo programIo() {
    return {.program = request_.program,
            .write = [this](std::string_view text) { return print(text); },
            .flush = [this] { console_.flush(); },
            .complain = [this](std::string_view text) { console_.complain(text); },
            .interrupted = [this] { return supervisor_.interrupted(); },
            .written = [this] { return console_.written(); }};
  }

  void store(results::Replication record) {
    results::Results &results = plan_->results;
    results.scenarios.front().replications.push_back(std::move(record));
    results.complete = true;
    request_.outputs.protect(data_.files());
    request_.outputs.write(results, results::Summary(results), console_);
  }

  const slangsim_model *model_;
  const Options &options_;
  const experiment::Request &request_;
  Console &console_;
  bool resultsTakeOutput_ = request_.outputs.takeStandardOutput();
  experiment::DataSource data_;
  execution::Run run_;
  std::optional<experiment::Plan> plan_;
  execution::Supervisor supervisor_;
  std::atomic<bool> leftModel_ = false;
};

} // namespace

int runOnce(const slangsim_model *model, const Options &options, Console &console) {
  return SingleRun(model, options, console).supervise();
}

} // namespace slangsim::runner
