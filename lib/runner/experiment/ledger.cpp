#include "runner/experiment/ledger.h"

#include "runner/results/summary.h"
#include "support/failure.h"
#include "support/spelling.h"

#include <algorithm>

namespace slangsim::experiment {

using namespace results;

void failNoMetric(const std::string &option, const std::string &metric, const std::vector<std::string> &names) {
  const std::string hint = didYouMean(metric, names);
  throw Failure(option + ": the model has no metric " + quote(metric) +
                (hint.empty() ? "; --stats lists those it has" : hint));
}

Ledger::Ledger(Results blank, bool oneByOne) : results_(std::move(blank)), oneByOne_(oneByOne) {
  for (size_t scenario = 0; scenario < results_.scenarios.size(); ++scenario) {
    uint64_t first = nextOwned(results_, scenario, 0);
    accounts_.push_back({first, first, results_.design.goal ? 0 : results_.design.replications});
    accounts_.back().watched.resize(results_.design.precisions.size());
    turns_.push_back(scenario);
  }
}

void Ledger::open(Scenario scenario) {
  results_.scenarios.push_back(std::move(scenario));
  accounts_.emplace_back();
}

void Ledger::want(size_t scenario, uint64_t from, uint64_t end) {
  Account &account = accounts_[scenario];
  account.nextClaim = account.nextAccept = from;
  account.end = end;
  turns_.push_back(scenario);
  printing_ = std::min(printing_, scenario);
}

std::optional<Task> Ledger::claim() {
  while (!turns_.empty()) {
    size_t scenario = turns_.front();
    turns_.pop_front();
    Account &account = accounts_[scenario];
    uint64_t index = std::max(account.nextClaim, account.nextAccept);
    while (account.early.contains(index)) index = nextOwned(results_, scenario, index + 1);
    if (index >= account.end) continue;
    account.nextClaim = nextOwned(results_, scenario, index + 1);
    oneByOne_ ? turns_.push_front(scenario) : turns_.push_back(scenario);
    return Task{scenario, index};
  }
  return std::nullopt;
}

void Ledger::add(size_t scenario, Replication replication, std::string output) {
  if (scenario >= accounts_.size()) return;
  Account &account = accounts_[scenario];
  uint64_t index = replication.index;
  if (index < account.nextAccept || index >= account.end || nextOwned(results_, scenario, index) != index) return;
  ++finished_;
  failed_ += replication.error.has_value();
  if (!output.empty()) account.outputs.emplace(index, std::move(output));
  if (index > account.nextAccept) {
    account.early.emplace(index, std::move(replication));
    return;
  }
  accept(scenario, std::move(replication));
  while (!account.early.empty() && account.early.begin()->first == account.nextAccept)
    accept(scenario, std::move(account.early.extract(account.early.begin()).mapped()));
}

void Ledger::accept(size_t scenario, Replication replication) {
  Account &account = accounts_[scenario];
  account.nextAccept = nextOwned(results_, scenario, replication.index + 1);
  if (!account.watched.empty() && !replication.error && preciseEnough(scenario, replication)) {
    account.end = account.nextAccept;
    account.early.clear();
    account.outputs.erase(account.outputs.lower_bound(account.end), account.outputs.end());
  }
  results_.scenarios[scenario].replications.push_back(std::move(replication));
}

bool Ledger::preciseEnough(size_t scenario, const Replication &replication) {
  Account &account = accounts_[scenario];
  const std::vector<std::string> &names = *replication.names;
  bool isVeryFirst = account.succeeded++ == 0 && scenario == 0;
  bool enough = true;
  for (size_t i = 0; i < account.watched.size(); ++i) {
    const Precision &rule = results_.design.precisions[i];
    // Any key may be too rare for the first replication to have it.
    if (isVeryFirst && rule.metric.find('[') == std::string::npos && std::ranges::count(names, rule.metric) == 0)
      failNoMetric("--precision", rule.metric, names);
    account.watched[i].add(valueOf(replication, rule.metric));
    enough = enough && account.watched[i].meets(rule);
  }
  return enough;
}

std::string Ledger::takeOutput() {
  std::string text;
  for (; printing_ < accounts_.size(); ++printing_) {
    Account &account = accounts_[printing_];
    while (!account.outputs.empty() && account.outputs.begin()->first < account.nextAccept)
      text += account.outputs.extract(account.outputs.begin()).mapped();
    if (account.nextAccept < account.end) break;
  }
  return text;
}

Ledger::Counts Ledger::counts() const {
  Counts counts{finished_, failed_};
  uint64_t stride = results_.shard && results_.design.precisions.empty() ? results_.shard->count : 1;
  for (const Account &account : accounts_)
    if (account.nextAccept < account.end)
      counts.left += (account.end - account.nextAccept + stride - 1) / stride - account.early.size();
  return counts;
}

Ledger::Outcome Ledger::close() {
  results_.complete = complete();
  std::string output;
  for (size_t scenario = 0; scenario < accounts_.size(); ++scenario) {
    for (auto &[index, replication] : accounts_[scenario].early)
      results_.scenarios[scenario].replications.push_back(std::move(replication));
    for (const auto &[index, text] : accounts_[scenario].outputs) output += text;
  }
  accounts_.clear();
  turns_.clear();
  return {std::move(results_), std::move(output)};
}

} // namespace slangsim::experiment
