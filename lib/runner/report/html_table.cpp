#include "runner/report/html_table.h"

#include "runner/report/figure.h"
#include "runner/report/markup.h"
#include "runner/report/meaning.h"
#include "runner/results/invocation.h"

#include <algorithm>
#include <span>

namespace slangsim::report {

using namespace results;

namespace {

constexpr size_t mostColumns = 6;

struct Heading {
  std::string text;
  std::string_view words;

  /// A long name may break after its dots.
  std::string html() const {
    std::string name;
    for (const char c : escaped(text)) name += c == '.' || c == '_' ? std::string{c} + "<wbr>" : std::string{c};
    return element("th", name + (words.empty() ? "" : element("small", words)));
  }
};

/// `cell(row, column)` gives HTML. Each cell knows its column's name, for a page that is too narrow for headings.
template <class Cell>
std::string grid(const std::string &kind, const std::string &corner, std::span<const Heading> columns,
                 std::span<const Heading> rows, Cell cell) {
  std::string head = Heading{corner}.html(), body;
  for (const Heading &column : columns) head += column.html();
  for (size_t row = 0; row < rows.size(); ++row) {
    std::string cells = rows[row].html();
    for (size_t column = 0; column < columns.size(); ++column)
      cells += element("td data-name=\"" + escaped(columns[column].text) + "\"", cell(row, column));
    body += element("tr", cells) + "\n";
  }
  return element("table class=\"" + kind + (columns.size() > 1 ? " stacks" : "") +
                     "\" style=\"--columns:" + std::to_string(columns.size()) + "\"",
                 element("thead", element("tr", head)) + element("tbody", body));
}

std::string figureHtml(const Figure &figure, uint64_t n, uint64_t expected) {
  std::string html = figure.mean.starts_with('-') ? "−" + figure.mean.substr(1) : figure.mean;
  if (!figure.halfWidth.empty())
    html += " " + element("span", "± " + figure.halfWidth + (figure.isRounding ? " ~" : ""));
  if (n > 0 && n < expected) html += " " + element("span", "(n=" + std::to_string(n) + ")");
  return html;
}

std::string cellOf(const Summary &summary, size_t number, size_t metric) {
  const ScenarioSummary &scenario = summary.scenarios()[number];
  const Estimate &estimate = scenario.estimates[metric];
  if (estimate.n == 0) return element("span", "missing");
  std::string html = figureHtml(figureOf(summary, number, metric), estimate.n, scenario.succeeded);
  if (!scenario.differences.empty() && scenario.differences[metric].n > 0) {
    const Figure difference = figureOfDifference(summary, number, metric);
    html += " " + element(difference.excludesZero ? "small class=\"clear\"" : "small",
                          figureHtml(difference, scenario.differences[metric].n, estimate.n));
  }
  return html;
}

/// One metric's bars, which run from zero on a scale that holds every scenario's mean.
class Bars {
public:
  Bars(const Summary &summary, size_t metric) {
    for (const ScenarioSummary &scenario : summary.scenarios())
      if (const double mean = scenario.estimates[metric].mean; std::isfinite(mean)) {
        low_ = std::min(low_, mean);
        high_ = std::max(high_, mean);
      }
  }

  std::string html(double mean) const {
    if (!std::isfinite(mean) || low_ == high_) return "";
    auto percent = [&](double length) { return std::to_string(std::lround(100 * (length / (high_ - low_)))) + "%"; };
    return element("i style=\"margin-left:" + percent(std::min(mean, 0.0) - low_) +
                       ";width:" + percent(std::abs(mean)) + "\"",
                   "");
  }

private:
  double low_ = 0, high_ = 0;
};

} // namespace

std::string htmlTable(const Results &results, const Summary &summary, const std::vector<size_t> &metrics) {
  std::vector<Heading> metricHeads, scenarioHeads;
  std::vector<Bars> bars;
  for (const size_t metric : metrics) {
    metricHeads.push_back({summary.metrics()[metric], wordsFor(summary, metric)});
    bars.emplace_back(summary, metric);
  }
  for (const Scenario &scenario : results.scenarios)
    scenarioHeads.push_back({results.scenarios.size() == 1 ? "Mean ± 95%" : scenarioLabel(results.design, scenario)});
  if (scenarioHeads.size() <= mostColumns)
    return grid("figures", "Metric", scenarioHeads, metricHeads,
                [&](size_t row, size_t column) { return cellOf(summary, column, metrics[row]); });
  std::string html;
  const size_t tables = (metrics.size() + mostColumns - 1) / mostColumns;
  for (size_t table = 0; table < tables; ++table) {
    const size_t first = table * metrics.size() / tables, end = (table + 1) * metrics.size() / tables;
    html += grid("figures barred", "Scenario", std::span(metricHeads).subspan(first, end - first), scenarioHeads,
                 [&](size_t row, size_t column) {
                   const size_t metric = metrics[first + column];
                   return cellOf(summary, row, metric) +
                          bars[first + column].html(summary.scenarios()[row].estimates[metric].mean);
                 });
  }
  return html;
}

std::string htmlTable(const std::vector<std::vector<std::string>> &rows, const std::string &kind) {
  std::vector<Heading> columnHeads, rowHeads;
  for (const std::string &text : std::span(rows.front()).subspan(1)) columnHeads.push_back({text});
  for (const std::vector<std::string> &row : std::span(rows).subspan(1)) rowHeads.push_back({row.front()});
  return grid(kind, rows.front().front(), columnHeads, rowHeads, [&](size_t row, size_t column) {
    const std::string &text = rows[row + 1][column + 1];
    const size_t interval = text.find(" ± ");
    if (interval == std::string::npos) return escaped(text);
    return escaped(text.substr(0, interval + 1)) + element("span", escaped(text.substr(interval + 1)));
  });
}

std::string htmlTiles(const Summary &summary, const std::vector<size_t> &metrics) {
  std::string html;
  for (const size_t metric : metrics)
    html +=
        element("div", element("dt", escaped(summary.metrics()[metric])) + element("dd", cellOf(summary, 0, metric)));
  return element("dl class=\"tiles\"", html);
}

} // namespace slangsim::report
