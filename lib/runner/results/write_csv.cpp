#include "runner/results/write.h"
#include "support/number_text.h"

#include <algorithm>

namespace slangsim::results {

namespace {

void finishHeader(std::string &out, const Summary &summary, const std::vector<size_t> &metrics) {
  for (const size_t metric : metrics) appendCsvText(out += ',', summary.metrics()[metric]);
  out += '\n';
}

void finishRow(std::string &out, const std::vector<double> &row, const std::vector<size_t> &metrics) {
  for (const size_t metric : metrics) {
    out += ',';
    if (!std::isnan(row[metric])) appendNumber(out, row[metric]);
  }
  out += '\n';
}

} // namespace

/// A spreadsheet takes a leading apostrophe to mean that text follows, where it would otherwise run a formula.
/// Apostrophes that the text has before a formula are passed over, so that a reader can always tell which to drop.
void appendCsvText(std::string &out, std::string_view text) {
  size_t start = text.find_first_not_of(" \t\r\n'");
  bool formula =
      start != std::string_view::npos && std::string_view("=+-@").find(text[start]) != std::string_view::npos;
  // Some spreadsheets split at semicolons or tabs, which would start a new cell.
  bool quoted = text.find_first_of(",;\t\"\r\n") != std::string_view::npos;
  if (quoted) out += '"';
  if (formula) out += '\'';
  for (char c : text) out.append(c == '"' ? 2 : 1, c);
  if (quoted) out += '"';
}

std::string csvLeadHeadings(const Scenario &scenario) {
  std::string out;
  for (const Param &param : scenario.params) {
    appendCsvText(out, param.name == "replication" ? "param.replication" : param.name);
    out += ',';
  }
  return out + "replication";
}

std::string csvLead(const Scenario &scenario, uint64_t replication) {
  std::string out;
  for (const Param &param : scenario.params) {
    // JSON has no number for an infinite param, so it is held as text.
    if (param.kind == Param::Text && param.text != "-inf")
      appendCsvText(out, param.text);
    else
      out += param.text;
    out += ',';
  }
  return out + std::to_string(replication);
}

std::string toCsv(const Results &results, const Summary &summary) {
  const Scenario &first = results.scenarios.front();
  const bool labelled =
      !first.label.empty() && std::ranges::count(first.params, "label", &Param::name) == 0 && !summary.find("label");
  std::string out = (labelled ? "label," : "") + csvLeadHeadings(first);
  finishHeader(out, summary, summary.shown());
  std::vector<double> row;
  for (const Scenario &scenario : results.scenarios)
    for (const Replication &replication : scenario.replications) {
      if (replication.error) continue;
      if (labelled) {
        appendCsvText(out, scenario.label);
        out += ',';
      }
      summary.spread(replication, row);
      finishRow(out += csvLead(scenario, replication.index), row, summary.shown());
    }
  return out;
}

std::string periodsCsv(const Results &results, const Summary &summary) {
  std::vector<size_t> metrics = summary.shown();
  std::erase_if(metrics, [&](size_t metric) { return summary.isResult(metric); });
  std::string out = csvLeadHeadings(results.scenarios.front()) + ",time";
  finishHeader(out, summary, metrics);
  std::vector<double> row;
  for (const Scenario &scenario : results.scenarios)
    for (const Replication &replication : scenario.replications)
      for (const Period &period : replication.periods) {
        appendNumber(out += csvLead(scenario, replication.index) + ",", period.start);
        summary.spread(replication, period.values, row);
        finishRow(out, row, metrics);
      }
  return out;
}

} // namespace slangsim::results
