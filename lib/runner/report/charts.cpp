#include "runner/report/charts.h"

#include "runner/report/figure.h"
#include "runner/results/invocation.h"
#include "runner/results/json_object.h"

#include <algorithm>
#include <set>

namespace slangsim::report {

using namespace results;

namespace {

constexpr int drawnDigits = 6;

/// A scenario's rank among those with profiles, which gives it the same colour in every chart.
size_t colourOf(const Results &results, size_t scenario) {
  auto detailed = [](const Scenario &other) {
    return std::any_of(other.replications.begin(), other.replications.end(),
                       [](const Replication &replication) { return replication.detail != nullptr; });
  };
  return std::count_if(results.scenarios.begin(), results.scenarios.begin() + static_cast<ptrdiff_t>(scenario),
                       detailed);
}

/// The first of those with the most values.
size_t longestSweep(const Results &results) {
  std::vector<std::set<std::string>> values(results.design.sweeps.size());
  for (const Scenario &scenario : results.scenarios) {
    std::vector<Param> swept = sweptParams(results.design, scenario);
    for (size_t i = 0; i < swept.size(); ++i) values[i].insert(swept[i].text);
  }
  return std::max_element(values.begin(), values.end(), [](auto &a, auto &b) { return a.size() < b.size(); }) -
         values.begin();
}

} // namespace

SweepCharts::SweepCharts(const Results &results, const Summary &summary) : summary_(summary) {
  size_t along = longestSweep(results);
  for (size_t scenario = 0; scenario < results.scenarios.size(); ++scenario) {
    std::vector<Param> swept = sweptParams(results.design, results.scenarios[scenario]);
    places_.push_back(swept[along]);
    std::string label;
    for (size_t i = 0; i < swept.size(); ++i)
      if (i != along) label += (label.empty() ? "" : ", ") + swept[i].name + "=" + swept[i].text;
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
  auto fillPoint = [&](JsonObject &point, size_t scenario) {
    const Estimate &estimate = summary_.scenarios()[scenario].estimates[metric];
    point.string("x", places_[scenario].text).number("mean", estimate.mean).number("halfWidth", estimate.halfWidth);
    point.string("text", figureOf(summary_, scenario, metric).text());
  };
  std::string out;
  JsonObject chart(out);
  chart.string("kind", "sweep").string("axis", axis());
  chart.boolean("numeric", std::all_of(places_.begin(), places_.end(), isNumber));
  chart.objects("lines", lines_, [&](JsonObject &entry, const Line &line) {
    entry.string("label", line.label).objects("points", line.scenarios, fillPoint);
  });
  chart.close();
  return out;
}

std::string profileChart(const Results &results, const Profile &profile) {
  std::string out;
  JsonObject chart(out);
  chart.string("kind", profile.quantity.empty() ? "histogram" : "series");
  chart.number("start", profile.start).number("step", rounded(profile.step, 12));
  chart.number("warmup", results.design.warmup);
  chart.objects("lines", profile.lines, [&](JsonObject &entry, const Profile::Line &line) {
    entry.string("label", scenarioLabel(results.design, results.scenarios[line.scenario]));
    entry.integer("colour", colourOf(results, line.scenario));
    entry.array("values", line.values, [&](double value) { appendJsonNumber(out, rounded(value, drawnDigits)); });
  });
  chart.close();
  return out;
}

} // namespace slangsim::report
