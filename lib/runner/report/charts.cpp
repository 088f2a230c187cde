#include "runner/report/charts.h"

#include "runner/report/figure.h"
#include "runner/results/invocation.h"
#include "runner/results/json_object.h"
#include "runner/results/metric_name.h"

#include <algorithm>
#include <set>

namespace slangsim::report {

using namespace results;

namespace {

constexpr int drawnDigits = 6;

/// A scenario's rank among those that are drawn, which gives it the same colour in every chart.
size_t colourOf(const Results &results, size_t scenario) {
  size_t rank = 0;
  for (size_t other = 0; other < scenario; ++other) rank += isDrawn(other, results.scenarios.size());
  return rank;
}

void fillLine(JsonObject &line, const Results &results, size_t scenario) {
  line.string("label", results.scenarios.size() > 1 ? scenarioLabel(results.design, results.scenarios[scenario]) : "");
  line.integer("colour", colourOf(results, scenario));
}

void fillPoint(JsonObject &point, const std::string &place, const Summary &summary, size_t scenario, size_t metric) {
  const Estimate &estimate = summary.scenarios()[scenario].estimates[metric];
  point.string("x", place).number("mean", estimate.mean).number("halfWidth", estimate.halfWidth);
  point.string("text", figureOf(summary, scenario, metric).text());
}

/// The first of those with the most values, as its place among a scenario's distinctions.
size_t longestSweep(const Results &results) {
  std::vector<std::set<std::string>> values(results.design.sweeps.size());
  size_t first = 0;
  for (const Scenario &scenario : results.scenarios) {
    const std::vector<Param> swept = distinctions(results.design, scenario);
    first = swept.size() - values.size();
    for (size_t i = 0; i < values.size(); ++i) values[i].insert(swept[first + i].text);
  }
  return first + (std::max_element(values.begin(), values.end(), [](auto &a, auto &b) { return a.size() < b.size(); }) -
                  values.begin());
}

} // namespace

SweepCharts::SweepCharts(const Results &results, const Summary &summary) : summary_(summary) {
  size_t along = longestSweep(results);
  for (size_t scenario = 0; scenario < results.scenarios.size(); ++scenario) {
    std::vector<Param> swept = distinctions(results.design, results.scenarios[scenario]);
    places_.push_back(swept[along]);
    swept.erase(swept.begin() + static_cast<ptrdiff_t>(along));
    const std::string label = distinctionsText(swept);
    auto line = std::find_if(lines_.begin(), lines_.end(), [&](const Line &other) { return other.label == label; });
    if (line != lines_.end())
      line->scenarios.push_back(scenario);
    else if (lines_.size() < mostLines)
      lines_.push_back({label, {scenario}});
    else
      dropsLines_ = true;
  }
}

std::string SweepCharts::chart(size_t metric) const {
  auto isNumber = [](const Param &param) {
    return param.kind == Param::Literal && param.text != "true" && param.text != "false";
  };
  auto fill = [&](JsonObject &point, size_t scenario) {
    fillPoint(point, places_[scenario].text, summary_, scenario, metric);
  };
  std::string out;
  JsonObject chart(out);
  chart.string("kind", "sweep").string("axis", axis());
  chart.boolean("numeric", std::all_of(places_.begin(), places_.end(), isNumber));
  chart.objects("lines", lines_, [&](JsonObject &entry, const Line &line) {
    entry.string("label", line.label).objects("points", line.scenarios, fill);
  });
  chart.close();
  return out;
}

std::vector<Breakdown> findBreakdowns(const Summary &summary, const std::vector<size_t> &metrics) {
  const std::set<size_t> wanted(metrics.begin(), metrics.end());
  std::vector<Breakdown> all;
  for (const size_t metric : summary.shown()) {
    const std::string &name = summary.metrics()[metric];
    std::optional<KeyedName> keyed =
        splitKeyed(name, [&](const std::string &thing) { return summary.find(thing + ".count").has_value(); });
    if (!keyed) keyed = splitKeyed(name, [](const std::string &) { return true; });
    if (!keyed || summary.isResult(metric)) continue;
    const std::string whole = keyed->thing + "[*]." + keyed->statistic;
    const auto known = std::ranges::find(all, whole, &Breakdown::name);
    (known == all.end() ? all.emplace_back(Breakdown{whole}) : *known).parts.emplace_back(keyed->key, metric);
  }
  std::erase_if(all, [&](const Breakdown &breakdown) {
    return std::ranges::none_of(breakdown.parts, [&](const auto &part) { return wanted.contains(part.second); });
  });
  return all;
}

std::string breakdownChart(const Results &results, const Summary &summary, const Breakdown &breakdown) {
  std::vector<size_t> scenarios;
  for (size_t scenario = 0; scenario < results.scenarios.size(); ++scenario)
    if (isDrawn(scenario, results.scenarios.size())) scenarios.push_back(scenario);
  auto isInteger = [](const auto &part) {
    return !part.first.empty() && part.first.find_first_not_of("-0123456789") == std::string::npos;
  };
  std::string out;
  JsonObject chart(out);
  chart.string("kind", "sweep").string("axis", "").boolean("numeric", std::ranges::all_of(breakdown.parts, isInteger));
  chart.objects("lines", scenarios, [&](JsonObject &entry, size_t scenario) {
    fillLine(entry, results, scenario);
    entry.objects("points", breakdown.parts, [&](JsonObject &point, const auto &part) {
      fillPoint(point, part.first, summary, scenario, part.second);
    });
  });
  chart.close();
  return out;
}

std::string profileChart(const Results &results, const Profile &profile, const char *kind) {
  constexpr size_t mostWithIntervals = 60;
  std::string out;
  auto append = [&](double value) { appendJsonNumber(out, rounded(value, drawnDigits)); };
  JsonObject chart(out);
  chart.string("kind", kind).boolean("byTime", profile.quantity == byTime);
  chart.number("start", profile.start).number("step", rounded(profile.step, 12));
  chart.number("warmup", results.design.warmup).boolean("automatic", results.design.pilot.has_value());
  chart.objects("lines", profile.lines, [&](JsonObject &entry, const Profile::Line &line) {
    fillLine(entry, results, line.scenario);
    entry.array("values", line.values, append);
    if (!line.halfWidths.empty() && line.halfWidths.size() <= mostWithIntervals)
      entry.array("halfWidths", line.halfWidths, append);
  });
  chart.close();
  return out;
}

} // namespace slangsim::report
