#include "runner/report/command.h"

#include "runner/report/notices.h"
#include "runner/report/outputs.h"
#include "runner/report/text_table.h"
#include "runner/results/invocation.h"
#include "runner/results/merge.h"
#include "runner/results/read.h"
#include "support/command_line.h"
#include "support/failure.h"
#include "support/program.h"
#include "support/snippet.h"

#include <algorithm>

namespace slangsim::report {

using namespace results;

namespace {

void render(const std::vector<std::string> &paths, const Outputs &outputs, const std::vector<std::string> &metrics,
            const std::string &program, Console &console) {
  outputs.check();
  std::vector<Part> parts;
  for (const std::string &path : paths) {
    outputs.protect({{path, "the results that are read"}});
    parts.push_back({path, loadResults(path)});
  }
  Results results = merge(std::move(parts));
  Summary summary(results);
  if (!metrics.empty()) summary.show(metrics);
  // A mistake in the experiment's own --metrics must not keep its results shut.
  if (!summary.mismatch().empty() && !metrics.empty()) throw Failure(summary.mismatch());
  if (!summary.mismatch().empty() && results.complete) summary.show({});
  if (results.design.periodLength == 0 && outputs.have(Format::Periods))
    throw Failure("--tables writes the table of periods, but the experiment was run without --period");
  outputs.write(results, summary, &console);
  if (!outputs.replaceTable()) console.write(experimentTable(results, summary));
  std::vector<Notice> notices = findNotices(results, summary, modelCommand(results.design));
  // The errors were the experiment's. This command has done what it was asked.
  for (Notice &notice : notices) notice.severity = std::min(notice.severity, Severity::Warning);
  console.complain(renderNotices(notices, program, standardErrorHasColour()));
}

} // namespace

int runCommand(int argc, char **argv) {
  return runProgram(argc, argv, [&](const std::string &program, Console &console) {
    std::vector<std::string> paths;
    Outputs outputs;
    std::vector<std::string> metrics;
    CommandLine line(program, "Merges the shards of an experiment, and renders its results.");
    line.operands("results", "What --json wrote: one file, or every shard's", true, paths);
    line.heading("Results (- is standard output, and then replaces the table)");
    line.value("-o,--report", "FILE", "Write an HTML report with charts",
               [&](auto &path) { outputs.add({Format::Html, "-o", path}); });
    line.value("--csv", "FILE", "Write a row for each replication",
               [&](auto &path) { outputs.add({Format::Csv, "--csv", path}); });
    line.value("--json", "FILE", "Write the merged results",
               [&](auto &path) { outputs.add({Format::Json, "--json", path}); });
    line.value("--text", "FILE", "Write the table, which is then not printed",
               [&](auto &path) { outputs.add({Format::Text, "--text", path}); });
    line.value("--tables", "DIR", "Write DIR/periods.csv",
               [&](auto &folder) { outputs.addTable(Format::Periods, folder, "periods"); });
    line.value("--metrics", "A,B*", "Show only these metrics, in this order",
               [&](auto &text) { metrics = metricPatterns(text); });
    line.parse(argc, argv);
    if (std::string answer = line.answer(); !answer.empty())
      console.write(answer);
    else if (paths.empty())
      throw Failure("no results were given; --help shows the usage");
    else
      render(paths, outputs, metrics, program, console);
    return ExitSuccess;
  });
}

} // namespace slangsim::report
