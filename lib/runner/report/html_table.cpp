#include "runner/report/html_table.h"

#include "runner/report/figure.h"
#include "runner/report/markup.h"
#include "runner/results/invocation.h"

namespace slangsim::report {

using namespace results;

namespace {

std::string figureHtml(const Figure &figure, uint64_t n, uint64_t expected) {
  std::string html = figure.mean.starts_with('-') ? "−" + figure.mean.substr(1) : figure.mean;
  if (!figure.halfWidth.empty()) html += " " + element("span", "± " + figure.halfWidth);
  if (n > 0 && n < expected) html += " " + element("span", "(n=" + std::to_string(n) + ")");
  return html;
}

std::string cell(const Summary &summary, size_t number, size_t metric) {
  const ScenarioSummary &scenario = summary.scenarios()[number];
  const Estimate &estimate = scenario.estimates[metric];
  if (estimate.n == 0) return element("td", element("span", "missing"));
  std::string html = figureHtml(figureOf(summary, number, metric), estimate.n, scenario.succeeded);
  if (!scenario.differences.empty() && scenario.differences[metric].n > 0) {
    const Figure difference = figureOfDifference(summary, number, metric);
    html += element(difference.excludesZero ? "small class=\"clear\"" : "small",
                    figureHtml(difference, scenario.differences[metric].n, estimate.n));
  }
  return element("td", html);
}

} // namespace

MetricMeaning meaningOf(std::string_view metric) {
  static constexpr std::pair<std::string_view, MetricMeaning> meanings[] = {
      {".count", {"observations"}},
      {".mean", {"average", true}},
      {".stddev", {"standard deviation"}},
      {".min", {"lowest"}},
      {".max", {"highest"}},
      {".p50", {"median"}},
      {".p95", {"95th percentile", true}},
      {".p99", {"99th percentile"}},
      {".utilization", {"share of capacity in use", true}},
      {".queue_mean", {"average queue length", true}},
      {".queue_max", {"longest queue"}},
      {".wait_mean", {"average wait", true}},
      {".granted", {"requests served"}},
      {".abandoned", {"requests given up", true}},
      {".still_waiting", {"still waiting at the end"}},
      {".length_mean", {"average length", true}},
      {".length_max", {"greatest length"}},
  };
  for (const auto &[ending, meaning] : meanings)
    if (metric.ends_with(ending)) return meaning;
  return {};
}

std::string htmlTable(const Results &results, const Summary &summary, const std::vector<size_t> &metrics) {
  constexpr size_t mostSideBySide = 8;
  std::vector<std::string> metricHeads, scenarioHeads;
  for (size_t metric : metrics) {
    const std::string &name = summary.metrics()[metric];
    metricHeads.push_back(element("th", escaped(name) + element("small", meaningOf(name).words)));
  }
  for (const Scenario &scenario : results.scenarios) {
    std::string label = scenarioLabel(results.design, scenario);
    scenarioHeads.push_back(element("th", label.empty() ? "Mean ± 95% interval" : escaped(label)));
  }
  bool sideBySide = results.scenarios.size() <= mostSideBySide;
  const std::vector<std::string> &columns = sideBySide ? scenarioHeads : metricHeads;
  const std::vector<std::string> &rows = sideBySide ? metricHeads : scenarioHeads;

  std::string head = element("th", sideBySide ? "Metric" : "Scenario"), body;
  for (const std::string &column : columns) head += column;
  for (size_t row = 0; row < rows.size(); ++row) {
    std::string cells = rows[row];
    for (size_t column = 0; column < columns.size(); ++column)
      cells += cell(summary, sideBySide ? column : row, metrics[sideBySide ? row : column]);
    body += element("tr", cells) + "\n";
  }
  return element("div class=\"table\"",
                 element("table", element("thead", element("tr", head)) + element("tbody", body)));
}

} // namespace slangsim::report
