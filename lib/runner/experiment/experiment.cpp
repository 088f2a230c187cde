#include "runner/experiment/experiment.h"

#include "runner/experiment/progress.h"
#include "runner/experiment/resume.h"
#include "runner/experiment/workers.h"
#include "runner/report/notices.h"
#include "runner/report/text_table.h"
#include "support/failure.h"
#include "support/snippet.h"

#include <algorithm>
#include <cstdlib>

namespace slangsim::experiment {

using namespace results;

namespace {

bool anyReplication(const Results &results, bool (*test)(const Replication &)) {
  return std::any_of(results.scenarios.begin(), results.scenarios.end(), [&](const Scenario &scenario) {
    return std::any_of(scenario.replications.begin(), scenario.replications.end(), test);
  });
}

class Experiment {
public:
  Experiment(const slangsim_model *model, const Request &request, Console &console)
      : model_(model), request_(request), console_(console), plan_(makePlan(model, request, data_)),
        supervisor_(console) {
    if (auto path = journalPath(request.outputs)) journal_.emplace(*path);
  }

  int run() {
    auto print = [this](std::string_view output) {
      request_.outputs.takeStandardOutput() ? console_.complain(output) : void(console_.write(output));
    };
    Workers workers(
        {model_, request_, plan_, data_, supervisor_, print, journal_.has_value(), !request_.outputs.all().empty()},
        openLedger());
    oversee(workers);
    try {
      return conclude(workers);
    } catch (const Failure &failure) {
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

  Ledger openLedger() {
    Ledger ledger(plan_.results, request_.showOutput);
    if (ledger.complete())
      say(Severity::Warning, request_.precisions.empty()
                                 ? "this shard has nothing to do, as there are more shards than replications"
                                 : "this shard has nothing to do, as --precision gives each shard whole scenarios");
    if (!journal_) return ledger;
    Recovery recovery = recover(model_, request_, plan_.results, data_, *journal_);
    say(Severity::Note, recovery.note);
    say(Severity::Warning, recovery.warning);
    for (size_t scenario = 0; scenario < recovery.finished.size(); ++scenario)
      for (Replication &replication : recovery.finished[scenario].replications)
        ledger.add(scenario, std::move(replication));
    return ledger;
  }

  void oversee(Workers &workers) {
    Progress progress(console_, workers.counts(), !request_.precisions.empty(), !request_.showOutput);
    while (workers.working() && !supervisor_.outOfPatience()) {
      supervisor_.doze();
      // With nobody reading and no file to write, the work has no purpose.
      if (supervisor_.interrupted() || (console_.failed() && !journal_)) workers.stop();
      if (progress.due()) progress.draw(workers.counts());
      if (std::string problem = updateJournal(workers); !problem.empty()) {
        progress.erase();
        say(Severity::Warning, problem);
      }
    }
  }

  /// A full disk may have room again by the end, so the work goes on without its journal.
  std::string updateJournal(Workers &workers) {
    std::string lines = workers.takeJournalLines();
    try {
      if (journal_ && journalIsWhole_) journal_->append(lines);
      return "";
    } catch (const Failure &failure) {
      journalIsWhole_ = false;
      return failure.what() + std::string("; replications that finish from now on cannot be resumed");
    }
  }

  int conclude(Workers &workers) {
    auto [results, output] = workers.close();
    say(Severity::Warning, updateJournal(workers));
    if (!results.complete && !anyReplication(results, [](const Replication &) { return true; })) {
      say(Severity::Note, "the experiment was interrupted before any replication finished, so nothing is written");
      return ExitSuccess;
    }
    Summary summary(results);
    request_.outputs.protect(data_.files());
    request_.outputs.write(results, summary, console_);
    if (journal_ && results.complete) journal_->discard();
    workers.print(output);
    if (!request_.outputs.takeStandardOutput()) workers.print(report::experimentTable(results, summary));
    if (console_.failed() && !results.complete) return ExitSuccess;
    console_.complain(report::renderNotices(report::findNotices(results, summary, request_.modelCommand),
                                            request_.program, standardErrorHasColour()));
    if (!results.complete) offerResume();
    bool failed = anyReplication(results, [](const Replication &replication) { return replication.error.has_value(); });
    if (!failed || request_.allowFailures) return ExitSuccess;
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
};

} // namespace

int runExperiment(const slangsim_model *model, const Request &request, Console &console) {
  return Experiment(model, request, console).run();
}

} // namespace slangsim::experiment
