#include "runner/experiment/resume.h"

#include "runner/results/merge.h"
#include "runner/results/read.h"
#include "runner/results/summary.h"
#include "runner/results/text.h"
#include "slangsim_inspect.h"
#include "support/failure.h"
#include "support/plural.h"

#include <unistd.h>

namespace slangsim::experiment {

using namespace results;

namespace {

bool exists(const std::string &path) { return access(path.c_str(), F_OK) == 0; }

std::optional<std::string> existingJson(const report::Outputs &outputs) {
  for (const report::Output &output : outputs.all())
    if (output.format == report::Format::Json && output.isFile() && exists(output.path)) return output.path;
  return std::nullopt;
}

std::string shardOption(const std::optional<Shard> &shard) {
  return shard ? quote("--shard " + std::to_string(shard->number) + "/" + std::to_string(shard->count)) : "no --shard";
}

/// Why `earlier` is no part of this experiment, to follow "it".
std::optional<std::string> findObstacle(const slangsim_model *model, const Results &blank, Results &earlier,
                                        DataSource &data) {
  // An experiment may grow, unless that would deal its replications to other shards, or change the course of a search.
  if (!blank.shard && !blank.design.goal)
    earlier.design.replications = std::max(earlier.design.replications, blank.design.replications);
  if (auto difference = findDifference(blank, earlier)) return difference;
  if (earlier.shard != blank.shard)
    return "was run with " + shardOption(earlier.shard) + ", and this has " + shardOption(blank.shard);
  for (const DataColumn &column : allData(earlier))
    if (!data.unchanged(column, slangsim_model_folder(model))) return otherValues(column);
  return std::nullopt;
}

void copyInto(Journal &journal, const Results &results) {
  std::string lines;
  for (size_t scenario = 0; scenario < results.scenarios.size(); ++scenario)
    for (const Replication &replication : results.scenarios[scenario].replications)
      Journal::appendLine(lines, scenario, replication);
  journal.append(lines);
}

} // namespace

std::optional<std::string> journalPath(const report::Outputs &outputs) {
  std::optional<std::string> first;
  for (const report::Output &output : outputs.all()) {
    if (!output.isFile()) continue;
    std::string path = output.path + ".journal";
    if (exists(path)) return path;
    if (!first) first = path;
  }
  return first;
}

Recovery recover(const slangsim_model *model, const Request &request, const Results &blank, DataSource &data,
                 Journal &journal) {
  std::optional<Results> earlier = journal.recover();
  std::optional<std::string> json = !earlier && request.resume ? existingJson(request.outputs) : std::nullopt;
  if (json) earlier = loadResults(*json);
  if (!earlier) {
    journal.restart(blank);
    return {.note = request.resume ? "there is nothing to resume, so the experiment starts afresh" : ""};
  }

  std::string source = quote(json.value_or(journal.path())), work = counted(replicationCount(*earlier), "replication");
  std::optional<std::string> obstacle = findObstacle(model, blank, *earlier, data);
  if (obstacle && request.resume)
    throw Failure("cannot resume from " + source + ": it " + *obstacle + "; leave out --resume to start afresh");
  // Forgetting --resume must not cost the work, but whoever asks for the model's output wants all of it.
  if (obstacle || (request.showOutput && !request.resume)) {
    journal.restart(blank);
    return {.warning = "starting afresh, and dropping the " + work + " of an interrupted experiment in " + source};
  }
  if (json) {
    journal.restart(blank);
    copyInto(journal, *earlier);
  }
  return {.finished = std::move(earlier->scenarios), .note = "resuming with " + work + " from " + source};
}

} // namespace slangsim::experiment
