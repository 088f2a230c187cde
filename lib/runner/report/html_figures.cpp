#include "runner/report/html_figures.h"

#include "runner/report/charts.h"
#include "runner/report/html_table.h"
#include "runner/report/markup.h"
#include "runner/report/meaning.h"
#include "runner/results/invocation.h"
#include "support/number_text.h"
#include "support/plural.h"

#include <algorithm>
#include <span>
#include <utility>

namespace slangsim::report {

using namespace results;

namespace {

constexpr size_t mostCharts = 200, mostProfiles = 24;

class FigureWriter {
public:
  FigureWriter(const Results &results, const Summary &summary)
      : results_(results), design_(results.design), summary_(summary) {
    for (const size_t metric : summary.shown()) {
      const bool isLead = isHeadline(summary, metric);
      if (isLead && !summary.isResult(metric)) profiled_.push_back(metric);
      // A breakdown has a chart in place of its many rows.
      const bool isBreakdown = !summary.showsChosen() && summary.metrics()[metric].find("].") != std::string::npos;
      (summary.isResult(metric) && !summary.showsChosen() ? own_
       : isLead && !isBreakdown                           ? headlines_
                                                          : others_)
          .push_back(metric);
    }
    if (summary.showsChosen() || (own_.empty() && headlines_.empty()))
      own_ = std::exchange(headlines_.empty() ? others_ : headlines_, {});
  }

  Figures write() {
    Figures figures{ownResults()};
    for (auto part : {&FigureWriter::statistics, &FigureWriter::sweeps, &FigureWriter::keys, &FigureWriter::periods,
                      &FigureWriter::histograms, &FigureWriter::series})
      figures.others += (this->*part)();
    figures.charts = "[" + charts_ + "]";
    return figures;
  }

private:
  std::string tableLead(const std::string &table) const {
    std::string lead = summary_.hasIntervals()
                           ? "Means across replications, ± their 95% confidence intervals."
                           : "One replication gives no confidence interval, so chance may be large.";
    if (results_.scenarios.size() > 1)
      lead += " With each is its difference from " +
              element("b", escaped(scenarioLabel(design_, results_.scenarios.front()))) + ", " +
              element("span class=\"clear\"", "in blue") + " where the interval excludes zero.";
    if (table.find("\"figures barred") != std::string::npos)
      lead += element("span class=\"sorting\"", " A heading sorts its column.");
    if (table.find(" ~</span>") != std::string::npos)
      lead += " A quantile is rounded by up to 1%; ~ marks that, where the interval is narrower.";
    return lead;
  }

  std::string ownResults() const {
    constexpr size_t mostTiles = 24;
    if (summary_.shown().empty()) return section("Summary", "", element("p", "There are no statistics."));
    if (own_.empty()) return "";
    const std::string table = results_.scenarios.size() == 1 && own_.size() <= mostTiles
                                  ? htmlTiles(summary_, own_)
                                  : htmlTable(results_, summary_, own_);
    return section("Results", tableLead(table), table);
  }

  std::string statistics() {
    std::string content = headlines_.empty() ? "" : htmlTable(results_, summary_, headlines_);
    // Under the results, a row for each of many scenarios would push the charts far down.
    if (!content.empty() && !own_.empty() && results_.scenarios.size() > mostLines)
      content = folded(counted(headlines_.size(), "main metric"), content);
    if (!others_.empty()) content += folded(othersLabel(), htmlTable(results_, summary_, others_));
    return section("Summary", tableLead(content), content);
  }

  std::string othersLabel() const { return counted(others_.size(), "more metric"); }

  std::string sweeps() {
    if (design_.sweeps.empty() || results_.scenarios.size() < 2 || summary_.shown().empty()) return "";
    const SweepCharts charts(results_, summary_);
    auto grid = [&](const std::vector<size_t> &metrics) {
      std::string html;
      for (const size_t metric : std::span(metrics).first(std::min(metrics.size(), mostCharts)))
        html += figure(summary_.metrics()[metric], wordsFor(summary_, metric), charts.chart(metric));
      return chartGrid("charts", html, metrics.size() > mostCharts);
    };
    std::string lead = "Bars show 95% confidence intervals.";
    if (charts.dropsLines()) lead += " Only the first " + std::to_string(mostLines) + " combinations are drawn.";
    std::string content = grid(own_);
    content += grid(headlines_);
    if (!others_.empty()) content += folded(othersLabel(), grid(others_));
    return section("The effect of " + escaped(charts.axis()), lead, content);
  }

  std::string keys() {
    std::string html;
    const std::vector<Breakdown> breakdowns = findBreakdowns(summary_, profiled_);
    for (const Breakdown &breakdown : std::span(breakdowns).first(std::min(breakdowns.size(), mostProfiles)))
      html += figure(breakdown.name, meaningOf(breakdown.name).words, breakdownChart(results_, summary_, breakdown));
    return section("By key", "Bars show 95% confidence intervals." + drawnExtent(),
                   chartGrid("charts wide", html, breakdowns.size() > mostProfiles));
  }

  std::string periods() {
    if (design_.periodLength == 0) return "";
    std::vector<size_t> metrics = profiled_;
    metrics.resize(std::min(metrics.size(), mostProfiles));
    std::string html;
    for (const Profile &profile : poolPeriods(results_, summary_, metrics))
      html += figure(profile.name + " by period", profile.quantity, profileChart(results_, profile, "periods"));
    std::string lead = "Means across replications for each period of " + numberText(design_.periodLength);
    if (design_.cycle > 0) lead += ", folded over a cycle of " + numberText(design_.cycle);
    return section("By period",
                   lead + ", with 95% confidence intervals if they fit. Totals are for one whole period." +
                       drawnExtent(),
                   chartGrid("charts wide", html, profiled_.size() > mostProfiles));
  }

  std::string drawnExtent() const {
    const size_t count = results_.scenarios.size();
    return count <= mostLines
               ? ""
               : " " + std::to_string(mostLines) + " of the " + counted(count, "scenario") + " are drawn.";
  }

  std::string histograms() {
    return section("Distributions",
                   "How a tally's observations are spread, and for how long a gauge or level had each value, " +
                       detailExtent() + ". The outer 0.5% at each end may be cut off.",
                   profileGrid(poolHistograms(results_), "histogram"));
  }

  std::string series() {
    std::string advice = "Lines that start far from where they settle call for a warm-up.";
    if (design_.warmup > 0) advice = "The shaded warm-up is long enough if the lines have settled by its end.";
    if (design_.pilot && !design_.pilot->slowest.empty() && design_.pilot->unsettled.empty())
      advice += " It was chosen by MSER-5 on pilot runs, in which the last to settle was " +
                escaped(design_.pilot->slowest) + ".";
    return section("Over time", "Averages " + detailExtent() + ". " + advice,
                   profileGrid(poolSeries(results_), "series"));
  }

  std::string detailExtent() const {
    size_t scenarios = 0;
    ptrdiff_t most = 0;
    for (const Scenario &scenario : results_.scenarios) {
      ptrdiff_t count = std::count_if(scenario.replications.begin(), scenario.replications.end(),
                                      [](const Replication &replication) { return replication.detail != nullptr; });
      scenarios += count > 0;
      most = std::max(most, count);
    }
    std::string text = "over " + counted(most, "replication");
    if (scenarios < results_.scenarios.size())
      return text + " of " + std::to_string(scenarios) + " of the " + counted(results_.scenarios.size(), "scenario");
    return scenarios > 1 ? text + " of each scenario" : text;
  }

  /// The rest are folded away.
  bool isWanted(const std::string &thing) const {
    auto belongs = [&](size_t metric) { return summary_.metrics()[metric].starts_with(thing + "."); };
    return !isCounter(summary_, thing) && std::ranges::any_of(summary_.shown(), belongs);
  }

  std::string profileGrid(const std::vector<Profile> &profiles, const char *kind) {
    std::string html, rest;
    size_t restCount = 0;
    for (const Profile &profile : profiles) {
      const bool wanted = isWanted(profile.name);
      restCount += !wanted;
      (wanted ? html : rest) += figure(profile.name, profile.quantity, profileChart(results_, profile, kind));
    }
    return chartGrid("charts wide", html) +
           (rest.empty() ? "" : folded(counted(restCount, "more chart"), chartGrid("charts wide", rest)));
  }

  static std::string chartGrid(const std::string &kind, const std::string &figures, bool cutShort = false) {
    if (figures.empty()) return "";
    return element("div class=\"" + kind + "\"", figures) +
           (cutShort ? element("p", "There are more; choose among them with --metrics.") : "");
  }

  std::string figure(const std::string &name, std::string_view words, const std::string &chart) {
    charts_ += (chartCount_ ? ",\n" : "") + chart;
    std::string canvas = "canvas role=\"img\" aria-label=\"" + escaped(name) + " " + escaped(words) +
                         "\" data-chart=\"" + std::to_string(chartCount_++) + "\"";
    return element("figure", element("figcaption", escaped(name) + " " + element("small", escaped(words))) +
                                 element("div", element(canvas, ""))) +
           "\n";
  }

  const Results &results_;
  const Design &design_;
  const Summary &summary_;
  /// The metrics shown, by prominence; and the headlines again, with breakdowns and without results.
  std::vector<size_t> own_, headlines_, others_, profiled_;
  /// The JSON of the charts placed so far.
  std::string charts_;
  size_t chartCount_ = 0;
};

} // namespace

Figures htmlFigures(const Results &results, const Summary &summary) { return FigureWriter(results, summary).write(); }

} // namespace slangsim::report
