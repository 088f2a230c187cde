// What an experiment found. Nothing here depends on the machine, the hour or the number of cores, all text is valid
// UTF-8, and everything survives a trip through JSON: that is why merged and resumed results have the same bytes.
#pragma once

#include <array>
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

/// A bound on a metric's mean.
struct Constraint {
  std::string metric;
  bool atMost = true;
  double bound = 0;
};

/// What makes a scenario the best.
struct Goal {
  std::string metric;
  bool maximize = false;
  /// How far short of the best a scenario may fall, and still be a good answer.
  double within = 0;
  std::vector<Constraint> constraints;
};

/// The file of --scenarios.
struct ScenarioFile {
  std::string path;
  /// Those that it has columns for.
  std::vector<std::string> params;
};

/// What the pilot runs of --warmup auto found. A quantity is named in words, with its scenario.
struct Pilot {
  /// The last quantity to settle; empty if none needs a warm-up.
  std::string slowest;
  std::vector<std::string> unsettled;
};

/// What a model says about a param. Either may be empty.
struct ParamNote {
  std::string name, description, range;
};

/// All that decides an experiment's results, but for its data files.
struct Design {
  std::string modelName, modelHash;
  /// Those that change results, such as "--overflow=wrap".
  std::string compileOptions;
  uint64_t seed = 1;
  /// Of each scenario; with `precisions` or a `goal`, the most.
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
  std::optional<ScenarioFile> scenarioFile;
  std::optional<Goal> goal;
  /// Only if `warmup` was chosen automatically.
  std::optional<Pilot> pilot;
  /// The patterns of --metrics.
  std::vector<std::string> metrics;
  /// Of --period; 0 for none.
  double periodLength = 0, cycle = 0;
  std::vector<ParamNote> paramNotes;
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
  /// Of the thing called `name`: "value", "amount", "in use", "waiting" or "length"; or of a tally, "mean".
  std::string quantity;
  std::vector<double> means;
  /// Of a tally, how many observations each mean has. Otherwise empty.
  std::vector<double> counts;
};

/// A tally's observations. counts[i] is of those from (first + i) * 2^exponent up to the next such edge.
struct Histogram {
  /// No edge is further from zero than this many bins.
  static constexpr int64_t reach = 128;
  std::string name;
  int exponent = 0;
  int64_t first = 0;
  std::vector<uint64_t> counts;
  /// Whether it counts the ticks for which a gauge or level had each value, and not observations.
  bool byTime = false;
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

/// A replication's metrics over one period of --period, in all the cycles together.
struct Period {
  /// Its time within the cycle, and how much of the run after the warm-up fell in it.
  double start, measured;
  /// One for each of the replication's names.
  std::vector<double> values;
};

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
  /// The first so many metrics are the model's own results.
  size_t resultCount = 0;
  /// By rising start.
  std::vector<Period> periods;
  /// A sentence for each collection or breakdown that was too large to report.
  std::vector<std::string> omissions;
};

/// What a search concluded about a scenario, from best to worst.
enum class Verdict {
  None,
  Best,
  Undecided,  ///< The replications ran out before it could be told from the best.
  Borderline, ///< It may be better than the best, but cannot be told from a constraint's bound.
  Beaten,
  Infeasible, ///< It breaks a constraint.
  Unmeasured  ///< A replication failed, or had no finite value for the goal.
};
/// As they are stored.
constexpr std::array verdictNames{"", "best", "undecided", "borderline", "beaten", "infeasible", "unmeasured"};

struct Scenario {
  /// All of the model's, in source order.
  std::vector<Param> params;
  /// Failed ones too, by rising index.
  std::vector<Replication> replications;
  /// From the file of --scenarios, or empty.
  std::string label;
  Verdict verdict = Verdict::None;
};

/// How a search for a goal went.
struct Search {
  /// Whether the scenarios are all the candidates, and not only those that it visited.
  bool amongAll = true;
  /// The best scenario's replications from this one on had no part in choosing it.
  uint64_t firstFresh = 0;
};

struct Results {
  Design design;
  /// What the model's initialisers read.
  std::vector<DataColumn> data;
  std::optional<Shard> shard;
  /// False if the experiment, or this shard of it, was interrupted.
  bool complete = false;
  /// At least one. The file's rows vary slowest, and then the first sweep; a search lists them as it visited them.
  std::vector<Scenario> scenarios;
  /// Only for a design with a goal.
  Search search;
  /// How many settings of the params the model's `require` ruled out.
  uint64_t leftOut = 0;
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
