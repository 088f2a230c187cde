// Hands out an experiment's replications and takes their results.
//
// Replications finish in any order, but each scenario accepts them strictly by index, and looks at its stopping rule
// after each. One that was started beyond the point where the rule is met is thrown away. So the results are those
// of running the replications one by one, however many run at once and however often the experiment is resumed.
#pragma once

#include "runner/results/estimate.h"
#include "runner/results/results.h"

#include <deque>
#include <map>

namespace slangsim::experiment {

struct Task {
  size_t scenario;
  uint64_t index;
};

/// Throws Failure, for `option`, about a metric that is not among `names`.
[[noreturn]] void failNoMetric(const std::string &option, const std::string &metric,
                               const std::vector<std::string> &names);

/// Not safe for several threads.
class Ledger {
public:
  /// `blank` has no replications. Scenarios take turns, so that an interrupted experiment has some of each, unless
  /// `oneByOne` is set.
  Ledger(results::Results blank, bool oneByOne);

  /// For a design with a goal, which starts with nothing to do. A scenario takes the next number. What was wanted of
  /// one before must have been accepted, and lie before `from`.
  void open(results::Scenario scenario);
  void want(size_t scenario, uint64_t from, uint64_t end);
  /// What has been accepted.
  const results::Results &results() const { return results_; }

  std::optional<Task> claim();
  /// Takes a replication with what it printed. Throws Failure if a stopping rule names an unknown metric.
  void add(size_t scenario, results::Replication replication, std::string output = {});
  /// What replications have printed, as far as it can be given by scenario and index.
  std::string takeOutput();

  struct Counts {
    uint64_t finished = 0, failed = 0;
    /// The most that may still be needed.
    uint64_t left = 0;
  };
  Counts counts() const;
  bool complete() const { return counts().left == 0; }

  struct Outcome {
    results::Results results;
    /// What takeOutput had yet to give.
    std::string output;
  };
  /// Gives all that has finished. The ledger then hands out nothing, and ignores what it is given.
  Outcome close();

private:
  struct Account {
    /// The next index to hand out, the next to accept, and the first that is not wanted.
    uint64_t nextClaim, nextAccept, end;
    /// Finished before their turn.
    std::map<uint64_t, results::Replication> early;
    /// Not yet taken, by index.
    std::map<uint64_t, std::string> outputs;
    /// One for each stopping rule.
    std::vector<results::Accumulator> watched;
    uint64_t succeeded = 0;
  };

  void accept(size_t scenario, results::Replication replication);
  bool preciseEnough(size_t scenario, const results::Replication &replication);

  results::Results results_;
  bool oneByOne_;
  std::vector<Account> accounts_;
  /// The scenarios that may have more to hand out.
  std::deque<size_t> turns_;
  /// The scenario whose output comes next.
  size_t printing_ = 0;
  uint64_t finished_ = 0, failed_ = 0;
};

} // namespace slangsim::experiment
