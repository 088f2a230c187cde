#include "runner/report/html.h"

#include "runner/report/assets.h"
#include "runner/report/charts.h"
#include "runner/report/html_table.h"
#include "runner/report/markup.h"
#include "runner/report/notices.h"
#include "runner/report/text_table.h"
#include "runner/results/invocation.h"
#include "runner/results/merge.h"
#include "slangsim.h"
#include "support/number_text.h"
#include "support/plural.h"

#include <algorithm>

namespace slangsim::report {

using namespace results;

namespace {

/// The page may load nothing, whatever a model's names hold.
constexpr std::string_view preamble = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
)";

std::string section(const std::string &title, const std::string &lead, const std::string &content) {
  if (content.empty()) return "";
  return element("section", element("h2", title) + element("p", lead) + "\n" + content) + "\n";
}

std::string folded(const std::string &label, const std::string &content) {
  return element("details", element("summary", label) + content);
}

std::string fact(const std::string &name, const std::string &value) {
  return element("div", element("dt", name) + element("dd", escaped(value)));
}

class Page {
public:
  Page(const Results &results, const Summary &summary) : results_(results), design_(results.design), summary_(summary) {
    for (size_t metric = 0; metric < summary.metrics().size(); ++metric)
      (isHeadline(metric) ? headlines_ : others_).push_back(metric);
    if (headlines_.empty()) std::swap(headlines_, others_);
  }

  std::string html() {
    std::string content = header();
    for (auto part : {&Page::notices, &Page::table, &Page::sweeps, &Page::histograms, &Page::series, &Page::recipe})
      content += (this->*part)();
    return std::string(preamble) + element("title", escaped(design_.modelName) + ": simulation results") + "\n" +
           element("style", assets::style) + "\n" + element("main", content) + "\n" +
           element(R"(script type="application/json" id="charts")", "[" + charts_ + "]") + "\n" +
           element("script", assets::chartLibrary) + "\n" + element("script", assets::script) + "\n</html>\n";
  }

private:
  /// One that is zero throughout has no story to tell.
  bool isHeadline(size_t metric) const {
    auto isZero = [&](const ScenarioSummary &scenario) { return scenario.estimates[metric].mean == 0; };
    return meaningOf(summary_.metrics()[metric]).headline &&
           !std::all_of(summary_.scenarios().begin(), summary_.scenarios().end(), isZero);
  }

  std::string header() const {
    std::string facts = fact("Runs", extentText(summary_));
    if (design_.until) facts += fact("End time", numberText(*design_.until));
    facts += fact("Warm-up", design_.warmup > 0 ? numberText(design_.warmup) : "none");
    facts += fact("Seed", std::to_string(design_.seed));
    if (const auto &shard = results_.shard)
      facts += fact("Part only", "shard " + std::to_string(shard->number) + " of " + std::to_string(shard->count));
    return element("header", element("p", "Simulation results") + element("h1", escaped(design_.modelName)) +
                                 element("dl", facts));
  }

  std::string notices() {
    std::string html;
    for (const Notice &notice : findNotices(results_, summary_, modelCommand(design_))) {
      std::string text = notice.message ? notice.message->text : notice.text;
      if (notice.message && !notice.message->place.empty()) text += " (" + notice.message->place + ")";
      std::string content = element("b", notice.isError ? "Error:" : "Warning:") + " " + escaped(text);
      std::string notes;
      for (const auto &[note, command] : notice.notes)
        notes += element("li", escaped(note) + (command.empty() ? "" : ": " + element("code", escaped(command))));
      if (!notes.empty()) content += folded("Where", element("ul", notes));
      html += element(notice.isError ? "aside class=\"error\"" : "aside", content) + "\n";
    }
    return html;
  }

  std::string table() {
    if (headlines_.empty()) return section("Summary", "", element("p", "There are no statistics."));
    std::string lead = summary_.hasIntervals()
                           ? "Means across replications, ± their 95% confidence intervals."
                           : "One replication gives no confidence interval, so chance may be large.";
    if (results_.scenarios.size() > 1)
      lead += " Under each is its difference from " + escaped(scenarioLabel(design_, results_.scenarios.front())) +
              ", " + element("span class=\"clear\"", "in blue") + " where the interval excludes zero.";
    std::string content = htmlTable(results_, summary_, headlines_);
    if (!others_.empty()) content += folded(othersLabel(), htmlTable(results_, summary_, others_));
    return section("Summary", lead, content);
  }

  std::string othersLabel() const { return counted(others_.size(), "more metric"); }

  std::string sweeps() {
    if (design_.sweeps.empty() || results_.scenarios.size() < 2 || headlines_.empty()) return "";
    SweepCharts charts(results_, summary_);
    auto grid = [&](const std::vector<size_t> &metrics) {
      constexpr size_t mostCharts = 200;
      std::string html;
      for (size_t i = 0; i < std::min(metrics.size(), mostCharts); ++i) {
        const std::string &name = summary_.metrics()[metrics[i]];
        html += figure(name, meaningOf(name).words, charts.chart(metrics[i]));
      }
      html = element("div class=\"charts\"", html);
      if (metrics.size() > mostCharts) html += element("p", "The remaining metrics are in the table only.");
      return html;
    };
    std::string lead = "Bars show 95% confidence intervals.";
    if (charts.dropsLines()) lead += " Only the first " + std::to_string(mostLines) + " combinations are drawn.";
    std::string content = grid(headlines_);
    if (!others_.empty()) content += folded(othersLabel(), grid(others_));
    return section("The effect of " + escaped(charts.axis()), lead, content);
  }

  std::string histograms() {
    return section("Distributions",
                   "How the observations are spread, " + detailExtent() +
                       ". The outer 0.5% at each end may be cut off.",
                   profileGrid(poolHistograms(results_)));
  }

  std::string series() {
    std::string advice = design_.warmup > 0 ? "The shaded warm-up is long enough if the lines have settled by its end."
                                            : "Lines that start far from where they settle call for a warm-up.";
    return section("Over time", "Averages " + detailExtent() + ". " + advice, profileGrid(poolSeries(results_)));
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

  std::string profileGrid(const std::vector<Profile> &profiles) {
    std::string html;
    for (const Profile &profile : profiles)
      html += figure(profile.name, profile.quantity, profileChart(results_, profile));
    return html.empty() ? "" : element("div class=\"charts wide\"", html);
  }

  std::string figure(const std::string &name, std::string_view words, const std::string &chart) {
    charts_ += (chartCount_ ? ",\n" : "") + chart;
    std::string canvas = "canvas role=\"img\" aria-label=\"" + escaped(name) + " " + escaped(words) +
                         "\" data-chart=\"" + std::to_string(chartCount_++) + "\"";
    return element("figure", element("figcaption", escaped(name) + " " + element("small", escaped(words))) +
                                 element("div", element(canvas, ""))) +
           "\n";
  }

  std::string recipe() {
    std::string params, data;
    const std::vector<Param> &first = results_.scenarios.front().params;
    for (size_t i = 0; i < first.size(); ++i) {
      auto same = [&](const Scenario &scenario) { return scenario.params[i] == first[i]; };
      if (first[i].kind != Param::Unknown && std::all_of(results_.scenarios.begin(), results_.scenarios.end(), same))
        params += (params.empty() ? "" : ", ") + first[i].name + "=" + first[i].text;
    }
    for (const DataColumn &column : allData(results_))
      data += (data.empty() ? "" : ", ") + column.path +
              (column.column == SLANGSIM_LINES ? "" : " (" + column.column + ")");
    std::string facts = fact("Model digest", design_.modelHash);
    if (!params.empty()) facts += fact("Fixed params", params);
    if (!data.empty()) facts += fact("Data", data);
    return section("Reproducing these results", "This command gives the same figures, on any number of cores.",
                   element("pre", element("code id=\"command\"", escaped(experimentCommand(design_)))) +
                       element("dl", facts));
  }

  const Results &results_;
  const Design &design_;
  const Summary &summary_;
  std::vector<size_t> headlines_, others_;
  /// The JSON of the charts placed so far.
  std::string charts_;
  size_t chartCount_ = 0;
};

} // namespace

std::string toHtml(const Results &results, const Summary &summary) { return Page(results, summary).html(); }

} // namespace slangsim::report
