#include "runner/report/caveats.h"

#include "runner/report/figure.h"
#include "runner/report/meaning.h"
#include "runner/results/best.h"
#include "runner/results/invocation.h"
#include "runner/results/text.h"
#include "support/failure.h"
#include "support/number_text.h"
#include "support/plural.h"

#include <algorithm>

namespace slangsim::report {

using namespace results;

namespace {

/// Why the estimate does not satisfy the rule; empty if it does.
std::string shortfall(const Precision &rule, const Estimate &estimate) {
  if (std::isnan(estimate.halfWidth)) return "it has too few values for an interval";
  if (estimate.halfWidth == 0)
    return "it never varied from " + valueText(estimate.mean) + ", so it is constant or depends on a rarer event";
  if (rule.relative && estimate.mean == 0) return "its mean is zero, so give the precision without '%'";
  if (!estimate.meets(rule)) {
    double reached = rule.relative ? 100 * estimate.halfWidth / std::abs(estimate.mean) : estimate.halfWidth;
    return "it reached " + valueText(rounded(reached, 3)) + (rule.relative ? "%" : "") + "; raise --reps";
  }
  if (!estimate.isTrusted()) {
    const auto needed = std::max(fewestTrusted, static_cast<uint64_t>(estimate.valuesForSkewness()) + 1);
    return "its interval is that narrow, but takes " + std::to_string(needed) +
           (needed > fewestTrusted ? " such skewed" : "") + " values to be trusted; raise --reps";
  }
  const double wanted = rule.relative ? std::abs(estimate.mean) * rule.halfWidth / 100 : rule.halfWidth;
  return roundingOf(rule.metric, estimate.mean) > wanted ? "quantiles are rounded by up to 1%" : "";
}

void addMissedPrecisions(const Results &results, const Summary &summary, std::vector<std::string> &caveats) {
  for (size_t number = 0; number < results.scenarios.size(); ++number) {
    const Scenario &scenario = results.scenarios[number];
    if (scenario.replications.empty()) continue;
    for (const Precision &rule : results.design.precisions) {
      const std::string why = shortfall(rule, summary.estimate(number, rule.metric));
      if (why.empty()) continue;
      caveats.push_back(quote(rule.metric) + " did not reach a precision of " + numberText(rule.halfWidth) +
                        (rule.relative ? "%" : "") + " in " + counted(scenario.replications.size(), "replication") +
                        withScenario(results.design, scenario) + ": " + why);
    }
  }
}

/// The metric that counts the observations of which `metric` is the mean.
std::optional<size_t> counterOf(const Summary &summary, const std::string &metric) {
  for (auto [mean, count] : {std::pair<std::string_view, const char *>{".mean", ".count"}, {".wait_mean", ".granted"}})
    if (metric.ends_with(mean)) return summary.find(metric.substr(0, metric.size() - mean.size()) + count);
  return std::nullopt;
}

/// A mean of observations, and the scenarios in which weighing the replications by their counts moves it.
struct Weighed {
  size_t metric, counter;
  size_t scenarios = 0, first = 0;
  double overAll = 0;
};

void weigh(const Results &results, const Summary &summary, size_t scenario, std::vector<Weighed> &means) {
  std::vector<double> row, sums(means.size()), counts(means.size());
  const std::vector<Estimate> &estimates = summary.scenarios()[scenario].estimates;
  for (const Replication &replication : results.scenarios[scenario].replications) {
    summary.spread(replication, row);
    for (size_t i = 0; i < means.size(); ++i) {
      const double excess = row[means[i].metric] - estimates[means[i].metric].mean, count = row[means[i].counter];
      if (std::isnan(excess * count)) continue;
      sums[i] += excess * count;
      counts[i] += count;
    }
  }
  for (size_t i = 0; i < means.size(); ++i) {
    const Estimate &estimate = estimates[means[i].metric];
    if (!(std::abs(sums[i] / counts[i]) > estimate.halfWidth) || means[i].scenarios++) continue;
    means[i].first = scenario;
    means[i].overAll = estimate.mean + sums[i] / counts[i];
  }
}

void addUnevenMeans(const Results &results, const Summary &summary, std::vector<std::string> &caveats) {
  std::vector<Weighed> means;
  for (const size_t metric : summary.shown())
    if (auto counter = counterOf(summary, summary.metrics()[metric])) means.push_back({metric, *counter});
  for (size_t scenario = 0; scenario < results.scenarios.size(); ++scenario) weigh(results, summary, scenario, means);
  for (const Weighed &mean : means) {
    if (mean.scenarios == 0) continue;
    const Estimate &estimate = summary.scenarios()[mean.first].estimates[mean.metric];
    caveats.push_back(quote(summary.metrics()[mean.metric]) +
                      withScenario(results.design, results.scenarios[mean.first]) + " is " + figureOf(estimate).text() +
                      " as the mean of the replications' means, but " +
                      figureOf({estimate.n, mean.overAll, estimate.halfWidth}).mean + " over all observations" +
                      (mean.scenarios > 1 ? " (they differ in " + counted(mean.scenarios, "scenario") + ")" : "") +
                      "; longer runs bring the two together");
  }
}

void addUnevenPeriods(const Results &results, const Summary &summary, std::vector<std::string> &caveats) {
  const auto total = std::ranges::find_if(summary.shown(), [&](size_t metric) {
    return !summary.isResult(metric) && meaningOf(summary.metrics()[metric]).isTotal;
  });
  if (total == summary.shown().end()) return;
  for (const Scenario &scenario : results.scenarios)
    for (const Replication &replication : scenario.replications) {
      if (replication.periods.empty()) continue;
      const auto [least, most] = std::ranges::minmax_element(replication.periods, {}, &Period::measured);
      if (least->measured == most->measured) continue;
      caveats.push_back("the periods cover unequal times, from " + valueText(least->measured) + " to " +
                        valueText(most->measured) + ", so their totals such as " + quote(summary.metrics()[*total]) +
                        " cannot be compared; measure whole " + (results.design.cycle > 0 ? "cycles" : "periods") +
                        " with --warmup and --until");
      return;
    }
}

/// "a; b; c; and 4 more".
std::string someOf(const std::vector<std::string> &items) {
  constexpr size_t mostNamed = 3;
  std::string text;
  for (size_t i = 0; i < std::min(items.size(), mostNamed); ++i) text += (i ? "; " : "") + items[i];
  return items.size() > mostNamed ? text + "; and " + std::to_string(items.size() - mostNamed) + " more" : text;
}

void addVerdicts(const Results &results, std::vector<std::string> &caveats) {
  auto add = [&](Verdict verdict, const std::string &what) {
    std::vector<std::string> labels;
    for (const Scenario &scenario : results.scenarios)
      if (scenario.verdict == verdict) labels.push_back(scenarioLabel(results.design, scenario));
    if (!labels.empty()) caveats.push_back(counted(labels.size(), "scenario") + " (" + someOf(labels) + ") " + what);
  };
  const std::string spent = " in " + counted(results.design.replications, "replication");
  add(Verdict::Undecided,
      "could not be told from the best" + spent + ", so there is no guarantee; raise --reps or --within");
  add(Verdict::Borderline,
      "could be best, but cannot be told from the bound of --subject-to" + spent + "; move the bound or raise --reps");
  add(Verdict::Unmeasured,
      "had a replication with no finite " + quote(results.design.goal->metric) + ", and dropped out");
}

std::string unsettledText(const Pilot &pilot) {
  return "the run is too short, or never settles: more than half way through the pilot runs there was still a drift "
         "in " +
         someOf(pilot.unsettled) + ". The warm-up is half the run, and the means may depend on its length";
}

} // namespace

std::vector<std::string> findCaveats(const Results &results, const Summary &summary) {
  std::vector<std::string> caveats;
  if (const auto &pilot = results.design.pilot; pilot && !pilot->unsettled.empty())
    caveats.push_back(unsettledText(*pilot));
  if (results.complete) addMissedPrecisions(results, summary, caveats);
  if (results.design.goal)
    addVerdicts(results, caveats);
  else
    addUnevenMeans(results, summary, caveats);
  if (const std::optional<size_t> best = bestScenario(results)) {
    const Results fresh = freshResults(results, *best);
    addUnevenMeans(fresh, summary.alike(fresh), caveats);
  }
  addUnevenPeriods(results, summary, caveats);
  return caveats;
}

} // namespace slangsim::report
