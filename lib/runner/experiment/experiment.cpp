#include "runner/experiment/experiment.h"

#include "runner/experiment/detail.h"
#include "runner/experiment/progress.h"
#include "runner/experiment/resume.h"
#include "runner/experiment/search.h"
#include "runner/experiment/tables.h"
#include "runner/experiment/workers.h"
#include "runner/report/notices.h"
#include "runner/report/profiles.h"
#include "runner/report/text_table.h"
#include "support/failure.h"
#include "support/plural.h"
#include "support/snippet.h"

#include <algorithm>
#include <cstdlib>

namespace slangsim::experiment {

using namespace results;

namespace {

bool anyFailed(const Results &results) {
  return std::ranges::any_of(results.scenarios, [](const Scenario &scenario) {
    return std::ranges::any_of(scenario.replications,
                               [](const Replication &replication) { return replication.error.has_value(); });
  });
}

class Experiment {
public:
  Experiment(const slangsim_model *model, const Request &request, Console &console)
      : model_(model), request_(request), console_(console), plan_(model, request, data_), supervisor_(console),
        ledger_(plan_.blank(), request.showOutput) {
    if (auto path = journalPath(request.outputs)) journal_.emplace(*path);
  }

  int run() {
    if (ledger_.complete() && request_.shard)
      say(Severity::Warning, request_.precisions.empty()
                                 ? "this shard has nothing to do, as there are more shards than replications"
                                 : "this shard has nothing to do, as --precision gives each shard whole scenarios");
    recoverWork();
    for (size_t scenario = 0; scenario < recovered_.size() && !request_.goal; ++scenario)
      reuse(scenario, 0, UINT64_MAX);
    progress_.emplace(console_, request_, ledger_.counts());
    try {
      if (request_.goal)
        selected_ = findBest(plan_, {ledger_.results(), [this](const Round &round) { return runRound(round); }});
      else
        work([count = plan_.blank().scenarios.size()](Task task) {
          return task.index < watchedReplications && report::isDrawn(task.scenario, count);
        });
      progress_.reset();
      return conclude();
    } catch (const Failure &failure) {
      progress_.reset();
      // Said here, since after a signal nothing further up gets the chance.
      say(Severity::Error, failure.what());
      if (failure.status == ExitRunTimeError) offerResume();
      return failure.status;
    }
  }

private:
  void say(Severity severity, const std::string &message) {
    if (!message.empty())
      console_.complain(renderMessage({request_.program}, severity, message, standardErrorHasColour()));
  }

  void recoverWork() {
    if (!journal_) return;
    Recovery recovery = recover(model_, request_, plan_.blank(), data_, *journal_);
    say(Severity::Note, recovery.note);
    say(Severity::Warning, recovery.warning);
    recovered_ = std::move(recovery.finished);
    const std::optional<std::string> path = spoolPath(request_.outputs);
    if (!path) return;
    spool_.emplace(*path, plan_.blank(), !recovered_.empty());
    size_t lacking = 0;
    for (size_t scenario = 0; scenario < recovered_.size(); ++scenario)
      lacking += std::erase_if(recovered_[scenario].replications, [&](const Replication &replication) {
        return !replication.error && !spool_->has({scenario, replication.index});
      });
    if (lacking)
      say(Severity::Note, "the rows of " + counted(lacking, "replication") + " were not kept, so those run again");
  }

  /// Gives the ledger those of these replications that an earlier run finished.
  void reuse(size_t scenario, uint64_t from, uint64_t end) {
    if (scenario >= recovered_.size()) return;
    for (Replication &replication : recovered_[scenario].replications)
      if (replication.index >= from && replication.index < end) ledger_.add(scenario, std::move(replication));
  }

  bool runRound(const Round &round) {
    workers_.reset();
    const std::vector<Scenario> &planned = plan_.blank().scenarios, &opened = ledger_.results().scenarios;
    while (opened.size() < planned.size()) ledger_.open(planned[opened.size()]);
    for (const size_t scenario : round.scenarios) {
      const std::vector<Replication> &done = opened[scenario].replications;
      const uint64_t from = std::max(round.from, done.empty() ? 0 : done.back().index + 1);
      ledger_.want(scenario, from, round.end);
      reuse(scenario, from, round.end);
    }
    progress_->describe(round.stage);
    work([drawn = round.drawn, from = round.from](Task task) {
      return drawn && task.index < from + watchedReplications;
    });
    return workers_->counts().left == 0;
  }

  /// Runs what the ledger wants, unless it is interrupted.
  void work(const std::function<bool(Task)> &isDrawn) {
    auto print = [this](std::string_view output) {
      request_.outputs.takeStandardOutput() ? console_.complain(output) : void(console_.write(output));
    };
    auto detailPeriods = [isDrawn, stored = !request_.outputs.all().empty()](Task task) {
      return stored && isDrawn(task) ? drawnPeriods : 0;
    };
    workers_.emplace(Workers::Context{request_, plan_, data_, supervisor_, print, detailPeriods, journal_.has_value(),
                                      spool_ ? &*spool_ : nullptr},
                     ledger_);
    for (bool working = true; working && !supervisor_.outOfPatience();) {
      // With nobody reading and no file to write, the work has no purpose.
      if (supervisor_.interrupted() || (console_.failed() && !journal_)) workers_->stop();
      working = workers_->working();
      if (working) supervisor_.doze();
      if (progress_->due()) progress_->draw(workers_->counts());
      if (std::string problem = updateJournal(); !problem.empty()) {
        progress_->erase();
        say(Severity::Warning, problem);
      }
    }
  }

  /// A full disk may have room again by the end, so the work goes on without its journal.
  std::string updateJournal() {
    std::string lines = workers_->takeJournalLines();
    try {
      if (journal_ && journalIsWhole_) journal_->append(lines);
      return "";
    } catch (const Failure &failure) {
      journalIsWhole_ = false;
      return failure.what() + std::string("; replications that finish from now on cannot be resumed");
    }
  }

  void addVerdicts(Results &results) const {
    results.complete = selected_.has_value();
    if (!selected_) return;
    results.search.firstFresh = selected_->end;
    for (size_t i = 0; i < results.scenarios.size(); ++i) results.scenarios[i].verdict = selected_->verdicts[i];
  }

  int conclude() {
    auto [results, output] = workers_->close();
    if (request_.goal) addVerdicts(results);
    say(Severity::Warning, updateJournal());
    if (!results.complete && replicationCount(results) == 0) {
      say(Severity::Note, "the experiment was interrupted before any replication finished, so nothing is written");
      return ExitSuccess;
    }
    Summary summary(results);
    // A part of an experiment may lack a metric that the whole has.
    const std::string mismatch = results.complete && !results.shard ? summary.mismatch() : "";
    if (!mismatch.empty()) summary.show({});
    request_.outputs.protect(data_.files());
    if (spool_) writeTables(model_, request_.outputs, results, *spool_);
    request_.outputs.write(results, summary, mismatch.empty() ? &console_ : nullptr);
    if (journal_ && results.complete) journal_->discard();
    if (spool_ && results.complete) spool_->discard();
    if (!mismatch.empty()) {
      say(Severity::Error, mismatch);
      if (journal_) say(Severity::Note, "so that no work is lost, the files have every metric");
      return ExitUsage;
    }
    workers_->print(output);
    if (!request_.outputs.replaceTable()) workers_->print(report::experimentTable(results, summary));
    if (console_.failed() && !results.complete) return ExitSuccess;
    console_.complain(report::renderNotices(report::findNotices(results, summary, request_.modelCommand),
                                            request_.program, standardErrorHasColour()));
    if (!results.complete) offerResume();
    if (!anyFailed(results) || request_.allowFailures) return ExitSuccess;
    if (request_.shard && std::getenv("OMPI_COMM_WORLD_SIZE"))
      say(Severity::Note,
          "mpirun ends all the shards when one exits with an error; add --allow-failures to let them finish");
    return ExitRunTimeError;
  }

  void offerResume() {
    if (journal_)
      say(Severity::Note, "the finished replications are kept in " + quote(journal_->path()) +
                              "; add --resume to the command to go on from them");
  }

  const slangsim_model *model_;
  const Request &request_;
  Console &console_;
  DataSource data_;
  Plan plan_;
  /// Its destructor may end the process, so it comes before the journal, which must tidy up first.
  execution::Supervisor supervisor_;
  /// None when results go to no file.
  std::optional<Journal> journal_;
  bool journalIsWhole_ = true;
  std::optional<Spool> spool_;
  /// By scenario.
  std::vector<Scenario> recovered_;
  Ledger ledger_;
  std::optional<Selected> selected_;
  std::optional<Progress> progress_;
  /// Those of the last round. They are dismissed only once the results are safe, since one may never answer.
  std::optional<Workers> workers_;
};

} // namespace

int runExperiment(const slangsim_model *model, const Request &request, Console &console) {
  return Experiment(model, request, console).run();
}

} // namespace slangsim::experiment
