#include "runner/report/answer.h"

#include "runner/report/figure.h"
#include "runner/results/best.h"
#include "runner/results/invocation.h"
#include "support/number_text.h"
#include "support/plural.h"

#include <algorithm>
#include <utility>

namespace slangsim::report {

using namespace results;

namespace {

/// One for each Verdict.
constexpr std::array verdictWords{"",       "best",           "too close to call", "too close to a bound",
                                  "beaten", "breaks a bound", "has no value"};
static_assert(verdictWords.size() == verdictNames.size());

std::string fieldText(const Results &results) {
  std::string text = results.search.amongAll ? "all " + counted(results.scenarios.size(), "candidate")
                                             : "the " + counted(results.scenarios.size(), "scenario") + " visited";
  const char *joint = ", subject to ";
  for (const Constraint &constraint : results.design.goal->constraints)
    text += std::exchange(joint, " and ") + constraintText(constraint);
  return text;
}

std::string claimText(const Results &results) {
  const Goal &goal = *results.design.goal;
  const std::string extreme =
      std::string(goal.maximize ? "the highest " : "the lowest ") + goal.metric + " among " + fieldText(results);
  auto any = [&](Verdict verdict) { return std::ranges::count(results.scenarios, verdict, &Scenario::verdict) > 0; };
  if (any(Verdict::Undecided)) return "It had " + extreme + ", but the replications ran out before that was certain.";
  return "With 95% confidence it is within " + numberText(goal.within) + " of " + extreme +
         (any(Verdict::Borderline) || any(Verdict::Unmeasured) ? ", but for those that a warning names." : ".");
}

struct Rival {
  size_t scenario;
  /// Less the best, if there is one.
  Estimate difference;
};

/// The best, then those left in doubt, the beaten and the rest, each in order of merit.
std::vector<Rival> nearestRivals(const Results &results, const Summary &summary, size_t metric,
                                 std::optional<size_t> best) {
  constexpr size_t mostShown = 10;
  std::vector<Rival> rivals;
  rivals.reserve(results.scenarios.size());
  for (const Scenario &scenario : results.scenarios)
    rivals.push_back({rivals.size(), best ? summary.differences(scenario, results.scenarios[*best])[metric]
                                          : summary.scenarios()[rivals.size()].estimates[metric]});
  std::ranges::sort(rivals, {}, [&](const Rival &rival) {
    const double demerit = results.design.goal->maximize ? -rival.difference.mean : rival.difference.mean;
    return std::tuple(results.scenarios[rival.scenario].verdict, std::isnan(demerit) ? HUGE_VAL : demerit,
                      rival.scenario);
  });
  rivals.resize(std::min(rivals.size(), mostShown));
  return rivals;
}

std::vector<std::vector<std::string>> rivalsOf(const Results &results, const Summary &summary,
                                               std::optional<size_t> best) {
  const Goal &goal = *results.design.goal;
  const std::optional<size_t> metric = summary.find(goal.metric);
  if (!metric) return {};
  std::vector<size_t> bounded;
  for (const Constraint &constraint : goal.constraints)
    if (auto place = summary.find(constraint.metric); place && place != metric && !std::ranges::count(bounded, *place))
      bounded.push_back(*place);
  std::vector<std::vector<std::string>> rows{{"scenario", goal.metric}};
  if (best) rows.back().emplace_back("difference");
  for (const size_t other : bounded) rows.back().push_back(summary.metrics()[other]);
  rows.back().insert(rows.back().end(), {"replications", "verdict"});
  for (const auto &[number, difference] : nearestRivals(results, summary, *metric, best)) {
    const Scenario &scenario = results.scenarios[number];
    rows.push_back({scenarioLabel(results.design, scenario), figureOf(summary, number, *metric).text()});
    std::vector<std::string> &row = rows.back();
    if (best) row.push_back(number == best ? "" : figureOfDifference(difference).text());
    for (const size_t other : bounded) row.push_back(figureOf(summary, number, other).text());
    row.insert(row.end(),
               {std::to_string(scenario.replications.size()), verdictWords.at(static_cast<size_t>(scenario.verdict))});
  }
  return rows;
}

} // namespace

Answer answerOf(const Results &results, const Summary &summary) {
  const std::optional<size_t> best = bestScenario(results);
  Answer answer{.rivals = rivalsOf(results, summary, best)};
  if (best) {
    const Results fresh = freshResults(results, *best);
    const Summary measured(fresh);
    const std::string &name = results.design.goal->metric;
    answer.headline = "Best: " + scenarioLabel(results.design, results.scenarios[*best]);
    if (const std::optional<size_t> metric = measured.find(name))
      answer.sentences.push_back("Its " + name + " is " + figureOf(measured, 0, *metric).text() + ", from " +
                                 counted(measured.estimate(0, name).n, "fresh replication") + ".");
    answer.sentences.push_back(claimText(results));
  } else if (results.complete) {
    answer.headline = "No scenario qualifies";
    answer.sentences.push_back("None could be chosen among " + fieldText(results) + ".");
  } else {
    answer.headline = "The search is unfinished";
  }
  if (results.complete && !results.search.amongAll)
    answer.sentences.emplace_back(
        "There were too many to list, so nothing is claimed about those that were not visited.");
  return answer;
}

} // namespace slangsim::report
