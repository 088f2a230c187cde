// The module of --emit=wasm: a WASI command that takes run options, as an executable does.
#include "browser/module/session.h"
#include "runner/frames/display.h"
#include "runner/report/caveats.h"
#include "runner/report/notices.h"
#include "runner/report/text_table.h"
#include "support/failure.h"
#include "support/program.h"
#include "support/snippet.h"

extern "C" const slangsim_model slangsim_main_model;

namespace slangsim::browser {

namespace {

class Command {
public:
  Command(runner::Options options, Console &console)
      : session_(&slangsim_main_model, std::move(options)), console_(console) {}

  int run() {
    results::Results results = isExperiment_ ? runAll() : runOne();
    if (!results.complete) return ExitSuccess;
    results::Summary summary(results);
    const std::string mismatch = summary.mismatch();
    if (!mismatch.empty()) summary.show({});
    request_.outputs.protect(session_.data.files());
    request_.outputs.write(results, summary, mismatch.empty() ? &console_ : nullptr);
    if (!mismatch.empty()) throw Failure(mismatch);
    isExperiment_ ? presentAll(results, summary) : presentOne(results, summary);
    return failed_ && !(isExperiment_ && request_.allowFailures) ? ExitRunTimeError : ExitSuccess;
  }

private:
  /// Results on standard output must stand alone there.
  bool print(std::string_view text) {
    if (!resultsTakeOutput_) return console_.write(text);
    if (request_.showOutput) console_.complain(text);
    return true;
  }

  results::Results runAll() {
    std::function<bool(std::string_view)> write = [this](std::string_view text) { return print(text); };
    const auto attach = [&](slangsim_run *run) {
      if (request_.showOutput) onOutput(run, write);
    };
    while (const std::optional<experiment::Task> task = session_.ledger.claim()) {
      std::optional<results::Replication> record =
          session_.replicate(*task, isStored_ && session_.isDrawn(*task), attach);
      if (!record) break;
      session_.ledger.add(task->scenario, std::move(*record));
    }
    failed_ = session_.ledger.counts().failed > 0;
    return session_.ledger.close().results;
  }

  results::Results runOne() {
    std::function<bool(std::string_view)> write = [this](std::string_view text) { return print(text); };
    const std::unique_ptr<frames::Display> display = frames::openText({write});
    const auto attach = [&](slangsim_run *run) {
      onOutput(run, write);
      const auto draw = [](void *user, const slangsim_frame *frame) {
        static_cast<frames::Display *>(user)->draw(*frame);
        return true;
      };
      slangsim_on_frame(run, draw, display.get());
    };
    std::optional<results::Replication> record =
        session_.replicate({0, request_.firstReplication}, isStored_, attach,
                           [this](const results::Message &message) { console_.complain(message.rendered); });
    results::Results results = session_.plan.blank();
    results.complete = record.has_value();
    failed_ = record && record->error;
    if (record) results.scenarios.front().replications.push_back(std::move(*record));
    return results;
  }

  void presentAll(const results::Results &results, const results::Summary &summary) {
    if (!resultsTakeOutput_) console_.write(report::experimentTable(results, summary));
    console_.complain(
        report::renderNotices(report::findNotices(results, summary, request_.modelCommand), request_.program, false));
  }

  void presentOne(const results::Results &results, const results::Summary &summary) {
    const bool showsTable = session_.options.stats || (!isStored_ && !request_.metrics.empty());
    if (!showsTable && !isStored_) return;
    if (showsTable && !failed_ && !resultsTakeOutput_) console_.write(report::statisticsTable(summary));
    for (const std::string &omission : results.scenarios.front().replications.front().omissions)
      console_.complain(renderMessage({request_.program}, Severity::Note, omission, false));
    for (const std::string &caveat : report::findCaveats(results, summary))
      console_.complain(renderMessage({request_.program}, Severity::Warning, caveat, false));
  }

  Session session_;
  Console &console_;
  const experiment::Request &request_ = session_.request;
  const bool isExperiment_ = session_.options.isExperiment, isStored_ = !request_.outputs.all().empty(),
             resultsTakeOutput_ = request_.outputs.takeStandardOutput();
  bool failed_ = false;
};

} // namespace

} // namespace slangsim::browser

int main(int argc, char **argv) {
  using namespace slangsim;
  return runProgram(argc, argv, [&](const std::string &program, Console &console) -> int {
    runner::Options options = browser::readOptions(argc, argv, program);
    if (!options.answer.empty()) {
      console.write(options.answer + (options.listParams ? runner::paramsHelp(&slangsim_main_model) : ""));
      return ExitSuccess;
    }
    options.request.outputs.check();
    if (const auto &path = options.request.scenarioFile)
      options.request.outputs.protect({{*path, "the file of --scenarios"}});
    return browser::Command(std::move(options), console).run();
  });
}
