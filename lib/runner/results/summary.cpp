#include "runner/results/summary.h"

#include "runner/results/metric_name.h"
#include "runner/results/metric_order.h"
#include "slangsim_inspect.h"
#include "support/failure.h"
#include "support/spelling.h"

#include <algorithm>

namespace slangsim::results {

namespace {

std::vector<Estimate> estimatesOf(const std::vector<Accumulator> &accumulators) {
  std::vector<Estimate> estimates;
  estimates.reserve(accumulators.size());
  for (const Accumulator &accumulator : accumulators) estimates.push_back(accumulator.estimate());
  return estimates;
}

/// If `metric` is a tally's count for one key, the tally.
std::optional<std::string> countsKeyOf(const std::string &metric,
                                       const std::function<bool(const std::string &)> &hasCount) {
  if (!metric.ends_with("].count")) return std::nullopt;
  const std::optional<KeyedName> keyed =
      splitKeyed(metric, [&](const std::string &thing) { return hasCount(thing + ".count"); });
  return keyed ? std::optional(keyed->thing) : std::nullopt;
}

std::optional<double> listedValue(const Replication &replication, const std::string &metric) {
  const std::vector<std::string> &names = *replication.names;
  const auto name = std::ranges::find(names, metric);
  return name == names.end() ? std::nullopt : std::optional(replication.values[name - names.begin()]);
}

/// NaN if `metric` is no such count, or if the tally's own is missing, or if its keys were too many to report.
double countOfUnseenKey(const Replication &replication, const std::string &metric) {
  const std::optional<std::string> tally = countsKeyOf(
      metric, [&](const std::string &count) { return !std::isnan(listedValue(replication, count).value_or(NAN)); });
  auto omitsIt = [&](const std::string &omission) { return omission.find(quote(*tally)) != std::string::npos; };
  return tally && std::ranges::none_of(replication.omissions, omitsIt) ? 0 : NAN;
}

} // namespace

double valueOf(const Replication &replication, const std::string &metric) {
  if (!replication.names) return NAN;
  const std::optional<double> value = listedValue(replication, metric);
  return value ? *value : countOfUnseenKey(replication, metric);
}

uint64_t replicationCount(const Results &results) {
  uint64_t count = 0;
  for (const Scenario &scenario : results.scenarios) count += scenario.replications.size();
  return count;
}

Summary::Summary(const Results &results) {
  findMetrics(results);
  show(results.design.metrics);
  for (const Scenario &scenario : results.scenarios) {
    ScenarioSummary &summary = scenarios_.emplace_back();
    for (const Replication &replication : scenario.replications) summary.succeeded += !replication.error;
    summary.estimates = estimates(scenario);
    if (scenarios_.size() > 1) summary.differences = differences(scenario, results.scenarios.front());
  }
}

void Summary::findMetrics(const Results &results) {
  MetricOrder order = orderMetrics(results);
  metrics_ = std::move(order.names);
  resultCount_ = order.resultCount;
  for (const std::string &name : metrics_) places_.emplace(name, places_.size());
  for (const Scenario &scenario : results.scenarios)
    for (const Replication &replication : scenario.replications)
      if (replication.names && !columns_.contains(replication.names.get()))
        columns_.emplace(replication.names.get(), columnsOf(replication));
}

Summary::Columns Summary::columnsOf(const Replication &replication) const {
  Columns columns;
  std::vector<bool> has(metrics_.size());
  for (const std::string &name : *replication.names) has[columns.named.emplace_back(places_.at(name))] = true;
  auto hasCount = [&](const std::string &count) {
    const std::optional<size_t> place = find(count);
    return place && has[*place];
  };
  for (size_t metric = resultCount_; metric < metrics_.size(); ++metric)
    if (!has[metric] && countsKeyOf(metrics_[metric], hasCount)) columns.unseenKeys.push_back(metric);
  return columns;
}

void Summary::show(const std::vector<std::string> &patterns) {
  shown_.clear();
  mismatch_.clear();
  patterns_ = patterns;
  std::vector<bool> taken(metrics_.size());
  for (const std::string &pattern : showsChosen() ? patterns : std::vector<std::string>{"*"}) {
    bool matched = !showsChosen() || columns_.empty();
    for (size_t metric = 0; metric < metrics_.size(); ++metric) {
      if (!slangsim_name_matches(pattern.c_str(), metrics_[metric].c_str())) continue;
      matched = true;
      if (!taken[metric]) shown_.push_back(metric);
      taken[metric] = true;
    }
    if (!matched && mismatch_.empty())
      mismatch_ = "--metrics: no metric matches " + quote(pattern) + didYouMean(pattern, metrics_);
  }
}

Summary Summary::alike(const Results &results) const {
  Summary summary(results);
  summary.show(patterns_);
  return summary;
}

std::optional<size_t> Summary::find(const std::string &metric) const {
  auto place = places_.find(metric);
  return place == places_.end() ? std::nullopt : std::optional(place->second);
}

Estimate Summary::estimate(size_t scenario, const std::string &metric) const {
  const std::optional<size_t> place = find(metric);
  return place ? scenarios_[scenario].estimates[*place] : Estimate();
}

bool Summary::hasIntervals() const {
  return std::any_of(scenarios_.begin(), scenarios_.end(), [](const auto &scenario) { return scenario.succeeded > 1; });
}

void Summary::spread(const Replication &replication, const std::vector<double> &values,
                     std::vector<double> &row) const {
  row.assign(metrics_.size(), NAN);
  if (!replication.names) return;
  const Columns &columns = columns_.at(replication.names.get());
  for (size_t i = 0; i < values.size(); ++i) row[columns.named[i]] = values[i];
  for (const size_t metric : columns.unseenKeys) row[metric] = countOfUnseenKey(replication, metrics_[metric]);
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

std::vector<Estimate> Summary::differences(const Scenario &scenario, const Scenario &base) const {
  std::vector<Accumulator> accumulators(metrics_.size());
  std::vector<double> row, baseRow;
  for (const Replication &replication : scenario.replications) {
    auto twin = std::lower_bound(base.replications.begin(), base.replications.end(), replication.index,
                                 [](const Replication &other, uint64_t index) { return other.index < index; });
    if (twin == base.replications.end() || twin->index != replication.index) continue;
    spread(replication, row);
    spread(*twin, baseRow);
    for (size_t i = 0; i < row.size(); ++i) accumulators[i].add(row[i] - baseRow[i]);
  }
  return estimatesOf(accumulators);
}

} // namespace slangsim::results
