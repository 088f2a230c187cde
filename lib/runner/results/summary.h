// Every metric of every scenario, across replications.
#pragma once

#include "runner/results/estimate.h"
#include "runner/results/results.h"

#include <unordered_map>

namespace slangsim::results {

/// NaN if the replication has none; but a tally's count for a key that it never saw is 0.
double valueOf(const Replication &replication, const std::string &metric);
/// Failed ones too.
uint64_t replicationCount(const Results &results);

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

  /// All that any replication has, as MetricOrder has them.
  const std::vector<std::string> &metrics() const { return metrics_; }
  bool isResult(size_t metric) const { return metric < resultCount_; }
  /// The metrics that the table, the CSV and the report have, in their order: at first, those of --metrics.
  const std::vector<size_t> &shown() const { return shown_; }
  bool showsChosen() const { return !patterns_.empty(); }
  /// Shows those that match, or all if there are no patterns.
  void show(const std::vector<std::string> &patterns);
  /// A summary of other results that shows the same.
  Summary alike(const Results &results) const;
  /// What is wrong with a pattern that matched nothing; empty if there is none, or if no replication succeeded.
  const std::string &mismatch() const { return mismatch_; }
  /// A metric's place in `metrics`.
  std::optional<size_t> find(const std::string &metric) const;
  /// With no values if there is no such metric.
  Estimate estimate(size_t scenario, const std::string &metric) const;
  const std::vector<ScenarioSummary> &scenarios() const { return scenarios_; }
  /// Whether any scenario has the two replications that an interval needs.
  bool hasIntervals() const;
  /// Fills `row` with the replication's value for each of `metrics`, as valueOf gives it.
  void spread(const Replication &replication, std::vector<double> &row) const {
    spread(replication, replication.values, row);
  }
  /// The same for the `values` of one of its periods.
  void spread(const Replication &replication, const std::vector<double> &values, std::vector<double> &row) const;
  /// `scenario` less `base` in each metric, paired by index.
  std::vector<Estimate> differences(const Scenario &scenario, const Scenario &base) const;

private:
  struct Columns {
    /// Places in `metrics_`: of each name, and of the counts of keys that are not among the names.
    std::vector<size_t> named, unseenKeys;
  };

  void findMetrics(const Results &results);
  Columns columnsOf(const Replication &replication) const;
  std::vector<Estimate> estimates(const Scenario &scenario) const;

  std::vector<std::string> metrics_;
  std::unordered_map<std::string, size_t> places_;
  size_t resultCount_ = 0;
  /// For each list of names.
  std::unordered_map<const void *, Columns> columns_;
  std::vector<size_t> shown_;
  std::vector<std::string> patterns_;
  std::string mismatch_;
  std::vector<ScenarioSummary> scenarios_;
};

} // namespace slangsim::results
