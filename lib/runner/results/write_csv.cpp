#include "runner/results/write.h"
#include "support/number_text.h"

namespace slangsim::results {

namespace {

/// A spreadsheet takes a leading apostrophe to mean that text follows, where it would otherwise run a formula.
void appendText(std::string &out, std::string_view text) {
  size_t start = text.find_first_not_of(" \t\r\n");
  bool formula =
      start != std::string_view::npos && std::string_view("=+-@").find(text[start]) != std::string_view::npos;
  // Some spreadsheets split at semicolons or tabs, which would start a new cell.
  bool quoted = text.find_first_of(",;\t\"\r\n") != std::string_view::npos;
  if (quoted) out += '"';
  if (formula) out += '\'';
  for (char c : text) out.append(c == '"' ? 2 : 1, c);
  if (quoted) out += '"';
}

} // namespace

std::string toCsv(const Results &results, const Summary &summary) {
  std::string out;
  for (const Param &param : results.scenarios.front().params) {
    appendText(out, param.name == "replication" ? "param.replication" : param.name);
    out += ',';
  }
  out += "replication";
  for (const std::string &metric : summary.metrics()) appendText(out += ',', metric);
  out += '\n';

  std::vector<double> row;
  for (const Scenario &scenario : results.scenarios) {
    std::string params;
    for (const Param &param : scenario.params) {
      // JSON has no number for an infinite param, so it is held as text.
      if (param.kind == Param::Text && param.text != "-inf")
        appendText(params, param.text);
      else
        params += param.text;
      params += ',';
    }
    for (const Replication &replication : scenario.replications) {
      if (replication.error) continue;
      out += params;
      out += std::to_string(replication.index);
      summary.spread(replication, row);
      for (double value : row) {
        out += ',';
        if (!std::isnan(value)) appendNumber(out, value);
      }
      out += '\n';
    }
  }
  return out;
}

} // namespace slangsim::results
