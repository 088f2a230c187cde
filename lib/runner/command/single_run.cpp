#include "runner/command/single_run.h"

#include "runner/execution/step_pool.h"
#include "runner/execution/supervisor.h"
#include "runner/experiment/plan.h"
#include "runner/experiment/run_recorder.h"
#include "runner/experiment/tables.h"
#include "runner/observer/observer.h"
#include "runner/report/caveats.h"
#include "runner/report/text_table.h"
#include "support/failure.h"
#include "support/files.h"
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
  bool showsTable() const { return options_.stats || (!plan_ && !request_.metrics.empty()); }
  bool isReported() const { return plan_ || showsTable(); }

  void say(Severity severity, const std::string &text) {
    console_.complain(renderMessage({request_.program}, severity, text, standardErrorHasColour()));
  }

  std::optional<experiment::Plan> planIfStored() {
    if (request_.outputs.all().empty()) return std::nullopt;
    return experiment::Plan(model_, request_, data_);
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
         .detailPeriods = plan_ ? experiment::drawnPeriods : 0,
         .reported = isReported(),
         .program = request_.program,
         .colour = standardErrorHasColour(),
         .knownData = plan_ ? &plan_->blank().data : nullptr,
         .onMessage = [&](const results::Message &message) { console_.complain(message.rendered); }});
    observer::Observer observer(options_.observer, model_, run_.get(), programIo());

    std::optional<experiment::RowWriter> rows;
    if (const std::optional<std::string> path = experiment::spoolPath(request_.outputs)) {
      spool_.emplace(*path, plan_->blank(), false).discard();
      rows.emplace(*spool_, *plan_, experiment::Task{0, request_.firstReplication}, run_.get());
    }
    results::MetricNames names;
    auto record = recorder.record([&](slangsim_ticks limit) { return observer.advance(limit); }, names);
    leftModel_ = true;
    bool failed = record && record->error;
    if (const slangsim_site *unmet = slangsim_unmet_requirement(run_.get()))
      throw Failure(experiment::unmetText(*unmet));
    if (rows) rows->close(record && !failed);
    if (record && (isReported() || request_.pilot)) present(std::move(*record));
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
            .written = [this] { return console_.written(); },
            .inputRole = [this](const std::string &path) { return inputRole(path); }};
  }

  std::string inputRole(const std::string &path) {
    for (const report::Input &input : data_.files())
      if (sameFile(path, input.path)) return input.role;
    return "";
  }

  void present(results::Replication record) {
    results::Results results =
        plan_ ? plan_->blank() : results::Results{.design = {.pilot = request_.pilot}, .scenarios = {{}}};
    const results::Replication &run = results.scenarios.front().replications.emplace_back(std::move(record));
    results.complete = true;
    results::Summary summary(results);
    summary.show(request_.metrics);
    const std::string mismatch = summary.mismatch();
    if (!mismatch.empty()) summary.show({});
    if (mismatch.empty() && !run.error && showsTable() && !resultsTakeOutput_)
      console_.write(report::statisticsTable(summary));
    request_.outputs.protect(data_.files());
    if (spool_) experiment::writeTables(model_, request_.outputs, results, *spool_);
    request_.outputs.write(results, summary, mismatch.empty() ? &console_ : nullptr);
    for (const std::string &omission : run.omissions) say(Severity::Note, omission);
    for (const std::string &caveat : report::findCaveats(results, summary)) say(Severity::Warning, caveat);
    if (!mismatch.empty()) throw Failure(mismatch);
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
  std::optional<experiment::Spool> spool_;
  std::atomic<bool> leftModel_ = false;
};

} // namespace

int runOnce(const slangsim_model *model, const Options &options, Console &console) {
  return SingleRun(model, options, console).supervise();
}

} // namespace slangsim::runner
