#include "runner/report/text_table.h"

#include "runner/report/answer.h"
#include "runner/report/figure.h"
#include "runner/results/best.h"
#include "runner/results/invocation.h"
#include "runner/results/text.h"
#include "support/plural.h"
#include "support/utf8.h"

#include <algorithm>
#include <functional>

namespace slangsim::report {

using namespace results;

namespace {

/// Lines of cells, aligned in columns.
class Grid {
public:
  struct Column {
    bool alignRight = false;
    const char *gapBefore = "  ";
  };
  using Row = std::vector<std::string>;

  explicit Grid(std::vector<Column> columns) : columns_(std::move(columns)), widths_(columns_.size()) {}

  void add(Row row) {
    for (size_t i = 0; i < row.size(); ++i) {
      std::replace_if(row[i].begin(), row[i].end(), [](unsigned char c) { return c < ' '; }, ' ');
      widths_[i] = std::max(widths_[i], width(row[i]));
    }
    rows_.push_back(std::move(row));
  }

  /// Columns with nothing in them take no room.
  std::string text() const {
    std::string text;
    for (const Row &row : rows_) {
      std::string line;
      for (size_t i = 0; i < row.size(); ++i) {
        if (widths_[i] == 0) continue;
        std::string padding(widths_[i] - width(row[i]), ' ');
        if (i > 0) line += columns_[i].gapBefore;
        line += columns_[i].alignRight ? padding + row[i] : row[i] + padding;
      }
      text += line.erase(line.find_last_not_of(' ') + 1) + "\n";
    }
    return text;
  }

private:
  static size_t width(const std::string &text) {
    return std::count_if(text.begin(), text.end(), std::not_fn(utf8::isContinuation));
  }

  std::vector<Column> columns_;
  std::vector<size_t> widths_;
  std::vector<Row> rows_;
};

/// Whether the `i`th metric shown is the first after the model's results.
bool endsResults(const Summary &summary, size_t i) {
  return !summary.showsChosen() && summary.isResult(i - 1) && !summary.isResult(i);
}

/// Builds the grid of an experiment, and the notes on the marks that it uses.
class ExperimentGrid {
public:
  ExperimentGrid(const Results &results, const Summary &summary)
      : results_(results), summary_(summary),
        grid_(columns(distinctions(results.design, results.scenarios.front()).size())) {
    addHeader();
    for (size_t i = 0; i < summary.shown().size(); ++i) {
      const size_t metric = summary.shown()[i];
      if (i > 0 && (compares() || endsResults(summary, i))) grid_.add({});
      for (size_t scenario = 0; scenario < results.scenarios.size(); ++scenario) addRow(metric, scenario);
    }
  }

  std::string text() const {
    std::string notes;
    if (compares())
      notes += "Differences are from " + scenarioLabel(results_.design, results_.scenarios.front()) +
               ", paired by replication; * marks those whose interval excludes zero.\n";
    if (anyRounding_) notes += "~: quantiles are rounded by up to 1%, which is shown where the interval is narrower.\n";
    if (anyConstant_) notes += "± 0: the metric never varied, which does not rule out a rare event.\n";
    if (anyPartial_) notes += "(n=N): only N replications had a value, and the rest are left out.\n";
    return grid_.text() + (notes.empty() ? "" : "\n" + notes);
  }

private:
  static std::vector<Grid::Column> columns(size_t sweeps) {
    std::vector<Grid::Column> columns(1 + sweeps);
    for (int figure = 0; figure < 2; ++figure)
      columns.insert(columns.end(), {{true, "   "}, {false, " "}, {false, " "}});
    return columns;
  }

  bool compares() const { return results_.scenarios.size() > 1; }

  void addHeader() {
    Grid::Row header{"metric"};
    for (const Param &param : distinctions(results_.design, results_.scenarios.front()))
      header.push_back(param.name.empty() ? "label" : param.name);
    header.insert(header.end(), {"mean", "± 95%", ""});
    if (compares()) header.insert(header.end(), {"difference", "± 95%"});
    grid_.add(header);
  }

  void addRow(size_t metric, size_t scenario) {
    Grid::Row row{scenario == 0 ? summary_.metrics()[metric] : ""};
    for (const Param &param : distinctions(results_.design, results_.scenarios[scenario])) row.push_back(param.text);
    const ScenarioSummary &own = summary_.scenarios()[scenario];
    const Estimate &estimate = own.estimates[metric];
    const Figure figure = figureOf(summary_, scenario, metric);
    anyConstant_ = anyConstant_ || figure.isConstant;
    addFigure(row, figure, partialMark(estimate.n, own.succeeded));
    if (scenario > 0) {
      const Figure difference = figureOfDifference(summary_, scenario, metric);
      addFigure(row, difference,
                (difference.excludesZero ? "* " : "") + partialMark(own.differences[metric].n, estimate.n));
    }
    grid_.add(std::move(row));
  }

  void addFigure(Grid::Row &row, const Figure &figure, const std::string &mark) {
    anyRounding_ = anyRounding_ || figure.isRounding;
    row.insert(row.end(), {figure.mean, figure.halfWidth.empty() ? "" : "± " + figure.halfWidth,
                           (figure.isRounding ? "~ " : "") + mark});
  }

  std::string partialMark(uint64_t n, uint64_t expected) {
    if (n == 0 || n == expected) return "";
    anyPartial_ = true;
    return "(n=" + std::to_string(n) + ")";
  }

  const Results &results_;
  const Summary &summary_;
  Grid grid_;
  bool anyPartial_ = false, anyRounding_ = false, anyConstant_ = false;
};

std::string answerText(const Results &results, const Summary &summary) {
  const Answer answer = answerOf(results, summary);
  std::string text = answer.headline + "\n";
  for (const std::string &sentence : answer.sentences) text += sentence + "\n";
  if (answer.rivals.empty()) return text;
  std::vector<Grid::Column> columns(answer.rivals.front().size(), {true, "   "});
  columns.front().alignRight = columns.back().alignRight = false;
  Grid grid(columns);
  for (const Grid::Row &row : answer.rivals) grid.add(row);
  text += "\n" + grid.text();
  const std::optional<size_t> best = bestScenario(results);
  if (!best) return text;
  Results fresh = freshResults(results, *best);
  fresh.design.sweeps.clear();
  fresh.design.scenarioFile.reset();
  fresh.scenarios.front().label.clear();
  return text + rivalsNote + "\n\nThe best, from its fresh replications alone:\n\n" +
         ExperimentGrid(fresh, summary.alike(fresh)).text();
}

} // namespace

std::string statisticsTable(const Summary &summary) {
  Grid grid({{}, {}});
  grid.add({"metric", "value"});
  for (const size_t metric : summary.shown())
    grid.add({summary.metrics()[metric], valueText(summary.scenarios().front().estimates[metric].mean)});
  return grid.text();
}

std::string extentText(const Results &results, const Summary &summary) {
  const std::string leftOut = results.leftOut ? " ('require' left out " + std::to_string(results.leftOut) + ")" : "";
  if (results.design.goal)
    return counted(replicationCount(results), "replication") + " of " + counted(results.scenarios.size(), "scenario") +
           leftOut;
  const std::vector<ScenarioSummary> &scenarios = summary.scenarios();
  auto [fewest, most] = std::minmax_element(scenarios.begin(), scenarios.end(),
                                            [](const auto &a, const auto &b) { return a.succeeded < b.succeeded; });
  std::string text = scenarios.size() > 1 ? counted(scenarios.size(), "scenario") + " of " : "";
  if (fewest->succeeded != most->succeeded) text += std::to_string(fewest->succeeded) + " to ";
  return text + counted(most->succeeded, "replication") + leftOut;
}

std::string experimentTable(const Results &results, const Summary &summary) {
  std::string title = results.design.modelName + ": " + extentText(results, summary);
  if (results.shard)
    title += " in shard " + std::to_string(results.shard->number) + " of " + std::to_string(results.shard->count);
  if (results.design.goal) return title + "\n\n" + answerText(results, summary);
  if (summary.metrics().empty()) return title + ", and no statistics\n";
  if (!summary.hasIntervals()) title += "; intervals need at least 2";
  return title + "\n\n" + ExperimentGrid(results, summary).text();
}

} // namespace slangsim::report
