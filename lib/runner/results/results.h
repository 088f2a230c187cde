// What an experiment found. Nothing here depends on the machine, the hour or the number of cores, all text is valid
// UTF-8, and everything survives a trip through JSON: that is why merged and resumed results have the same bytes.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace slangsim::results {

/// The NAME=VALUE of an option, as the user wrote it.
struct Setting {
  std::string name, value;
};

/// A stopping rule: how narrow a metric's interval must be.
struct Precision {
  std::string metric;
  /// The largest half-width: a percentage of the mean if `relative`, and else in the metric's units.
  double halfWidth = 0;
  bool relative = false;
};

/// All that decides an experiment's results, but for its data files.
struct Design {
  std::string modelName, modelHash;
  /// Those that change results, such as "--overflow=wrap".
  std::string compileOptions;
  uint64_t seed = 1;
  /// Of each scenario; with `precisions`, the most.
  uint64_t replications = 1;
  /// Other than 0 only for a replication run alone.
  uint64_t firstReplication = 0;
  std::optional<double> until;
  double warmup = 0;
  /// A tick is 10 to this power.
  int resolution = -9;
  std::optional<uint64_t> stepLimit;
  std::vector<Setting> sets, sweeps;
  std::vector<Precision> precisions;
};

/// Part `number` (from 1) of `count`.
struct Shard {
  uint64_t number = 1, count = 1;
  bool operator==(const Shard &) const = default;
};

/// A column that the model read, with a digest of its values.
struct DataColumn {
  std::string path, column;
  bool numeric = false;
  std::string digest;

  bool sameSource(const DataColumn &other) const {
    return path == other.path && column == other.column && numeric == other.numeric;
  }
  bool operator==(const DataColumn &) const = default;
};

struct Param {
  enum Kind {
    Unknown, ///< The model failed before it had a value.
    Literal, ///< A finite number, true or false.
    Text
  };
  std::string name, text;
  Kind kind = Unknown;
  bool operator==(const Param &) const = default;
};

/// A run-time error or warning.
struct Message {
  /// "file:line:column" with no folder, or empty.
  std::string place;
  std::string text;
  /// With its source line and notes. It is not stored, and so is empty for a replication read from a file.
  std::string rendered;
};

/// A quantity's means over consecutive periods from time 0.
struct Series {
  std::string name;
  /// Of the thing called `name`: "value", "amount", "in use", "waiting" or "length".
  std::string quantity;
  std::vector<double> means;
};

/// A tally's observations. counts[i] is of those from (first + i) * 2^exponent up to the next such edge.
struct Histogram {
  /// No edge is further from zero than this many bins.
  static constexpr int64_t reach = 128;
  std::string name;
  int exponent = 0;
  int64_t first = 0;
  std::vector<uint64_t> counts;
};

/// What a report draws of one replication besides its metrics.
struct Detail {
  /// Each period of the series lasts 2 to this power ticks.
  int periodExponent = 0;
  std::vector<Series> series;
  std::vector<Histogram> histograms;
};

/// Shared by the replications that have the same metrics, as nearly all do.
using MetricNames = std::shared_ptr<const std::vector<std::string>>;

struct Replication {
  uint64_t index = 0;
  /// Null if it failed.
  MetricNames names;
  /// One for each name; NaN when missing.
  std::vector<double> values;
  std::optional<Message> error;
  std::vector<Message> warnings;
  /// What it read beyond Results::data.
  std::vector<DataColumn> data;
  /// Only the first few replications have this.
  std::shared_ptr<const Detail> detail;
};

struct Scenario {
  /// All of the model's, in source order.
  std::vector<Param> params;
  /// Failed ones too, by rising index.
  std::vector<Replication> replications;
};

struct Results {
  Design design;
  /// What the model's initialisers read.
  std::vector<DataColumn> data;
  std::optional<Shard> shard;
  /// False if the experiment, or this shard of it, was interrupted.
  bool complete = false;
  /// At least one. The first sweep varies slowest.
  std::vector<Scenario> scenarios;
};

/// The first replication from `from` on that falls to the shard of `results`; at least `design.replications` if none.
/// Shards take replications in turn, or whole scenarios when a stopping rule must see all of a scenario.
inline uint64_t nextOwned(const Results &results, size_t scenario, uint64_t from) {
  if (!results.shard) return from;
  auto [number, count] = *results.shard;
  uint64_t replications = results.design.replications;
  if (!results.design.precisions.empty()) return scenario % count == number - 1 ? from : replications;
  uint64_t owner = (scenario * replications + from) % count;
  return from + (number - 1 + count - owner) % count;
}

/// Bounds that keep the arithmetic on replications, scenarios and shards far from overflow.
constexpr uint64_t mostReplications = 1'000'000'000, mostScenarios = 100'000, mostShards = 1'000'000;

} // namespace slangsim::results
