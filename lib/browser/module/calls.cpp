// The module of a page, as the page's workers call it. Each call is like a command: it reads standard input, answers on
// standard output, complains on standard error, and gives an exit status. An instance makes one plan, and then either
// keeps the experiment's ledger, or runs replications for the one that does, or watches a run.
#include "browser/module/session.h"
#include "browser/module/watch.h"
#include "runner/report/html.h"
#include "runner/results/invocation.h"
#include "runner/results/json_object.h"
#include "runner/results/read.h"
#include "runner/results/write.h"
#include "support/files.h"
#include "support/program.h"

/// The second reports its events, which would slow the replications down.
extern "C" const slangsim_model slangsim_main_model, slangsim_watched_model;

namespace slangsim::browser {

namespace {

using results::JsonObject;

std::optional<Session> session;
/// Once the ledger is closed.
std::optional<results::Results> outcome;

int serve(const std::function<std::string(Console &)> &call) {
  return runProgram(0, nullptr, [&](const std::string &, Console &console) {
    console.write(call(console));
    return ExitSuccess;
  });
}

/// Each is ended by a zero byte.
std::vector<char *> recordsIn(std::string &text) {
  std::vector<char *> records;
  for (size_t at = 0; at < text.size(); at = text.find('\0', at) + 1) records.push_back(&text[at]);
  return records;
}

std::string describeScenarios(const results::Results &blank) {
  std::string out;
  results::appendJsonArray(out, blank.scenarios, [&](const results::Scenario &scenario) {
    JsonObject object(out);
    JsonObject values(object.string("label", results::scenarioLabel(blank.design, scenario)).key("values"));
    for (const results::Param &param : scenario.params)
      if (param.kind != results::Param::Unknown) values.string(param.name, param.text);
    values.close();
    object.close();
  });
  return out;
}

} // namespace

/// Takes the words of a command line, and gives the scenarios.
extern "C" int page_plan(bool watched) {
  return serve([&](Console &) {
    std::string input = readFile("-");
    std::vector<char *> words = recordsIn(input);
    session.emplace(watched ? &slangsim_watched_model : &slangsim_main_model,
                    readOptions(static_cast<int>(words.size()), words.data(), ""));
    return describeScenarios(session->plan.blank());
  });
}

/// Gives the ledger what `page_replicate` gave. Gives how far the experiment is, and up to `wanted` more tasks.
extern "C" int page_exchange(size_t wanted) {
  return serve([&](Console &) {
    static results::MetricNames recent;
    experiment::Ledger &ledger = session->ledger;
    std::string input = readFile("-"), out, tasks;
    for (char *record : recordsIn(input)) {
      const size_t scenario = std::strtoul(record, &record, 10);
      ledger.add(scenario, results::replicationFromJson(record, recent));
    }
    for (std::optional<experiment::Task> task; wanted > 0 && (task = ledger.claim()); wanted--)
      tasks += std::to_string(task->scenario) + " " + std::to_string(task->index) + '\0';
    const experiment::Ledger::Counts counts = ledger.counts();
    JsonObject(out)
        .integer("finished", counts.finished)
        .integer("failed", counts.failed)
        .integer("left", counts.left)
        .string("tasks", tasks)
        .close();
    return out;
  });
}

/// Runs the tasks. Records do not hold a line of source, so it also complains of the first error.
extern "C" int page_replicate() {
  return serve([](Console &console) {
    std::string input = readFile("-"), out;
    bool complained = false;
    for (char *record : recordsIn(input)) {
      const experiment::Task task{std::strtoul(record, &record, 10), std::strtoull(record, nullptr, 10)};
      const results::Replication replication = *session->replicate(task, session->isDrawn(task));
      if (replication.error && !std::exchange(complained, true)) console.complain(replication.error->rendered);
      results::appendJson(out += std::to_string(task.scenario) + " ", replication);
      out += '\0';
    }
    return out;
  });
}

/// Ends the experiment, and gives its results as "html", "csv" or "json". A mistake in --metrics loses nothing.
extern "C" int page_render() {
  return serve([](Console &console) {
    if (!outcome) outcome = session->ledger.close().results;
    results::Summary summary(*outcome);
    if (const std::string mismatch = summary.mismatch(); !mismatch.empty()) {
      console.complain(mismatch);
      summary.show({});
    }
    const std::string format = readFile("-");
    return (format == "html" ? report::toHtml : format == "csv" ? results::toCsv : results::toJson)(*outcome, summary);
  });
}

extern "C" int page_watch(size_t scenario, size_t index, double from, double to) {
  return serve([&](Console &) { return watch(*session, {scenario, index}, from, to); });
}

} // namespace slangsim::browser
