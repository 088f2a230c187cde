#include "runner/results/summary.h"

#include <algorithm>

namespace slangsim::results {

namespace {

std::vector<Estimate> estimatesOf(const std::vector<Accumulator> &accumulators) {
  std::vector<Estimate> estimates;
  estimates.reserve(accumulators.size());
  for (const Accumulator &accumulator : accumulators) estimates.push_back(accumulator.estimate());
  return estimates;
}

} // namespace

Summary::Summary(const Results &results) {
  findMetrics(results);
  for (const Scenario &scenario : results.scenarios) {
    ScenarioSummary &summary = scenarios_.emplace_back();
    for (const Replication &replication : scenario.replications) summary.succeeded += !replication.error;
    summary.estimates = estimates(scenario);
    if (scenarios_.size() > 1) summary.differences = differences(scenario, results.scenarios.front());
  }
}

void Summary::findMetrics(const Results &results) {
  for (const Scenario &scenario : results.scenarios)
    for (const Replication &replication : scenario.replications) {
      if (!replication.names) continue;
      auto [columns, isNewList] = columns_.try_emplace(replication.names.get());
      if (!isNewList) continue;
      for (const std::string &name : *replication.names) {
        auto [place, isNewName] = places_.try_emplace(name, metrics_.size());
        if (isNewName) metrics_.push_back(name);
        columns->second.push_back(place->second);
      }
    }
}

std::optional<size_t> Summary::find(const std::string &metric) const {
  auto place = places_.find(metric);
  return place == places_.end() ? std::nullopt : std::optional(place->second);
}

bool Summary::hasIntervals() const {
  return std::any_of(scenarios_.begin(), scenarios_.end(), [](const auto &scenario) { return scenario.succeeded > 1; });
}

void Summary::spread(const Replication &replication, std::vector<double> &row) const {
  row.assign(metrics_.size(), NAN);
  if (!replication.names) return;
  const std::vector<size_t> &columns = columns_.at(replication.names.get());
  for (size_t i = 0; i < columns.size(); ++i) row[columns[i]] = replication.values[i];
}

std::vector<Estimate> Summary::estimates(const Scenario &scenario) const {
  std::vector<Accumulator> accumulators(metrics_.size());
  std::vector<double> row;
  for (const Replication &replication : scenario.replications) {
    spread(replication, row);
    for (size_t i = 0; i < row.size(); ++i) accumulators[i].add(row[i]);
  }
  return estimatesOf(accumulators);
}

std::vector<Estimate> Summary::differences(const Scenario &scenario, const Scenario &first) const {
  std::vector<Accumulator> accumulators(metrics_.size());
  std::vector<double> row, base;
  for (const Replication &replication : scenario.replications) {
    auto twin = std::lower_bound(first.replications.begin(), first.replications.end(), replication.index,
                                 [](const Replication &other, uint64_t index) { return other.index < index; });
    if (twin == first.replications.end() || twin->index != replication.index) continue;
    spread(replication, row);
    spread(*twin, base);
    for (size_t i = 0; i < row.size(); ++i) accumulators[i].add(row[i] - base[i]);
  }
  return estimatesOf(accumulators);
}

} // namespace slangsim::results
