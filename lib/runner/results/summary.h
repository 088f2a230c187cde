// Every metric of every scenario, across replications.
#pragma once

#include "runner/results/estimate.h"
#include "runner/results/results.h"

#include <unordered_map>

namespace slangsim::results {

struct ScenarioSummary {
  /// How many of its replications did not fail.
  uint64_t succeeded = 0;
  /// One for each of the summary's metrics.
  std::vector<Estimate> estimates;
  /// This scenario less the first, over the replications in which both have a value. Empty for the first.
  std::vector<Estimate> differences;
};

class Summary {
public:
  /// `results` must outlive it.
  explicit Summary(const Results &results);

  /// All that any replication has, in order of first appearance.
  const std::vector<std::string> &metrics() const { return metrics_; }
  /// A metric's place in `metrics`.
  std::optional<size_t> find(const std::string &metric) const;
  const std::vector<ScenarioSummary> &scenarios() const { return scenarios_; }
  /// Whether any scenario has the two replications that an interval needs.
  bool hasIntervals() const;
  /// Fills `row` with the replication's value for each of `metrics`: NaN where it has none.
  void spread(const Replication &replication, std::vector<double> &row) const;

private:
  void findMetrics(const Results &results);
  std::vector<Estimate> estimates(const Scenario &scenario) const;
  std::vector<Estimate> differences(const Scenario &scenario, const Scenario &first) const;

  std::vector<std::string> metrics_;
  std::unordered_map<std::string, size_t> places_;
  /// For each list of names, their places in `metrics_`.
  std::unordered_map<const void *, std::vector<size_t>> columns_;
  std::vector<ScenarioSummary> scenarios_;
};

} // namespace slangsim::results
