#include "runner/results/merge.h"

#include "runner/results/invocation.h"
#include "runner/results/text.h"
#include "slangsim.h"
#include "support/failure.h"

#include <algorithm>

namespace slangsim::results {

namespace {

/// The options of `design` that `other` lacks.
std::string optionsOnlyIn(const Design &design, const Design &other) {
  std::vector<std::string> common = experimentOptions(other);
  std::string text;
  for (const std::string &option : experimentOptions(design))
    if (std::find(common.begin(), common.end(), option) == common.end()) text += (text.empty() ? "" : " ") + option;
  return text;
}

std::optional<std::string> findOptionDifference(const Design &ours, const Design &other) {
  if (experimentOptions(ours) == experimentOptions(other)) return std::nullopt;
  std::string extra = optionsOnlyIn(other, ours), lacking = optionsOnlyIn(ours, other);
  if (extra.empty())
    return lacking.empty() ? "was run with its options in another order" : "was run without " + quote(lacking);
  return "was run with " + quote(extra) + (lacking.empty() ? "" : ", not " + quote(lacking));
}

const DataColumn *findConflict(const std::vector<DataColumn> &ours, const std::vector<DataColumn> &others) {
  for (const DataColumn &other : others)
    for (const DataColumn &data : ours)
      if (data.sameSource(other) && data.digest != other.digest) return &other;
  return nullptr;
}

void addData(std::vector<DataColumn> &all, const std::vector<DataColumn> &more) {
  for (const DataColumn &data : more)
    if (std::find(all.begin(), all.end(), data) == all.end()) all.push_back(data);
}

std::string shardText(const Shard &shard) {
  return "shard " + std::to_string(shard.number) + " of " + std::to_string(shard.count);
}

void checkKinship(const std::vector<Part> &parts) {
  const Part &first = parts.front();
  std::vector<DataColumn> data;
  for (const Part &part : parts) {
    std::string foreign = quote(part.path) + " is not from the same experiment as " + quote(first.path) + ": it ";
    if (auto difference = findDifference(first.results, part.results)) throw Failure(foreign + *difference);
    if (!part.results.shard) throw Failure(quote(part.path) + " is a whole experiment, not a shard; give it alone");
    if (part.results.shard->count != first.results.shard->count)
      throw Failure(foreign + "is " + shardText(*part.results.shard) + ", not of " +
                    std::to_string(first.results.shard->count));
    std::vector<DataColumn> own = allData(part.results);
    if (const DataColumn *conflict = findConflict(data, own))
      throw Failure(quote(part.path) + " is not from the same experiment as the other shards: it " +
                    otherValues(*conflict));
    addData(data, own);
  }
}

void checkCoverage(const std::vector<Part> &parts) {
  uint64_t count = parts.front().results.shard->count;
  std::vector<const Part *> holders(count);
  for (const Part &part : parts) {
    const Shard &shard = *part.results.shard;
    const Part *&holder = holders[shard.number - 1];
    if (holder)
      throw Failure(shardText(shard) + " is repeated: it is in " + quote(holder->path) + " and " + quote(part.path));
    if (!part.results.complete)
      throw Failure(quote(part.path) + " is " + shardText(shard) + ", which was interrupted; finish it with --resume");
    holder = &part;
  }
  std::vector<uint64_t> missing;
  for (uint64_t number = 1; number <= count; ++number)
    if (!holders[number - 1]) missing.push_back(number);
  if (missing.size() == 1) throw Failure(shardText({missing[0], count}) + " is missing");
  if (!missing.empty())
    throw Failure("shards " + rangesText(missing) + " of " + std::to_string(count) + " are missing");
}

} // namespace

std::string otherValues(const DataColumn &data) {
  if (data.column == SLANGSIM_LINES) return "read other lines from " + quote(data.path);
  return "read other values from column " + quote(data.column) + " of " + quote(data.path);
}

std::optional<std::string> findDifference(const Results &ours, const Results &other) {
  if (ours.design.modelName != other.design.modelName)
    return "ran the model " + quote(other.design.modelName) + ", not " + quote(ours.design.modelName);
  if (ours.design.modelHash != other.design.modelHash)
    return "ran another version of the model " + quote(other.design.modelName) + ", or compiled it with other options";
  if (auto difference = findOptionDifference(ours.design, other.design)) return difference;
  if (const DataColumn *conflict = findConflict(ours.data, other.data)) return otherValues(*conflict);
  if (ours.data != other.data) return "read other data files";
  auto sameParams = [](const Scenario &a, const Scenario &b) { return a.params == b.params && a.label == b.label; };
  // A search may have visited more.
  const auto end = ours.design.goal && other.scenarios.size() > ours.scenarios.size()
                       ? other.scenarios.begin() + std::ssize(ours.scenarios)
                       : other.scenarios.end();
  if (!std::equal(ours.scenarios.begin(), ours.scenarios.end(), other.scenarios.begin(), end, sameParams))
    return ours.design.scenarioFile ? "has other scenarios" : "has other values for the model's params";
  return std::nullopt;
}

std::vector<DataColumn> allData(const Results &results) {
  std::vector<DataColumn> all = results.data;
  for (const Scenario &scenario : results.scenarios)
    for (const Replication &replication : scenario.replications) addData(all, replication.data);
  return all;
}

Results merge(std::vector<Part> parts) {
  if (parts.size() == 1 && !parts.front().results.shard) return std::move(parts.front().results);
  checkKinship(parts);
  checkCoverage(parts);
  Results whole = std::move(parts.front().results);
  whole.shard.reset();
  for (size_t i = 0; i < whole.scenarios.size(); ++i) {
    std::vector<Replication> &all = whole.scenarios[i].replications;
    for (size_t part = 1; part < parts.size(); ++part)
      for (Replication &replication : parts[part].results.scenarios[i].replications)
        all.push_back(std::move(replication));
    std::sort(all.begin(), all.end(), [](const Replication &a, const Replication &b) { return a.index < b.index; });
  }
  return whole;
}

} // namespace slangsim::results
