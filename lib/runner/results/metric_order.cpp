#include "runner/results/metric_order.h"

#include "runner/results/metric_name.h"

#include <algorithm>
#include <map>
#include <unordered_set>

namespace slangsim::results {

namespace {

struct Appearance {
  std::string name;
  bool isResult;
  /// How many names came before it, and before its tally's first key if it has one.
  size_t ordinal, place;
  /// The tally whose breakdown it belongs to, and its key there.
  std::optional<KeyedName> keyed;
};

struct Breakdown {
  size_t place;
  const void *firstList;
  /// Whether a key was missing from the first list that had any. An enum's never is, and keeps the enum's order.
  bool grew = false;
};

} // namespace

MetricOrder orderMetrics(const Results &results) {
  std::vector<Appearance> all;
  std::map<std::string, Breakdown> breakdowns;
  std::unordered_set<std::string_view> seen;
  std::unordered_set<const void *> lists;
  auto isTally = [&](const std::string &thing) { return seen.contains(thing + ".count"); };
  for (const Scenario &scenario : results.scenarios)
    for (const Replication &replication : scenario.replications) {
      if (!replication.names || !lists.insert(replication.names.get()).second) continue;
      for (size_t i = 0; const std::string &name : *replication.names) {
        const bool isResult = i++ < replication.resultCount;
        if (!seen.insert(name).second) continue;
        Appearance &next = all.emplace_back(
            Appearance{name, isResult, all.size(), all.size(), isResult ? std::nullopt : splitKeyed(name, isTally)});
        if (!next.keyed) continue;
        Breakdown &breakdown =
            breakdowns.try_emplace(next.keyed->thing, Breakdown{next.place, replication.names.get()}).first->second;
        next.place = breakdown.place;
        breakdown.grew = breakdown.grew || breakdown.firstList != replication.names.get();
      }
    }
  std::ranges::sort(all, [&](const Appearance &a, const Appearance &b) {
    if (a.isResult != b.isResult) return a.isResult;
    if (a.place != b.place || !a.keyed || !b.keyed) return a.place < b.place;
    if (a.keyed->key == b.keyed->key || !breakdowns.at(a.keyed->thing).grew) return a.ordinal < b.ordinal;
    return keyPrecedes(a.keyed->key, b.keyed->key);
  });
  MetricOrder order;
  for (Appearance &metric : all) {
    order.names.push_back(std::move(metric.name));
    order.resultCount += metric.isResult;
  }
  return order;
}

} // namespace slangsim::results
