// Results as CSV and JSON. docs/results.md describes both.
#pragma once

#include "runner/results/results.h"
#include "runner/results/summary.h"

namespace slangsim::results {

/// The version of the JSON format that is written, and the newest that is read.
constexpr uint64_t jsonFormat = 1;

std::string toCsv(const Results &results, const Summary &summary);
/// A row for each period of each replication.
std::string periodsCsv(const Results &results, const Summary &summary);
std::string toJson(const Results &results, const Summary &summary);

/// A cell of CSV, quoted if need be, and safe for a spreadsheet.
void appendCsvText(std::string &out, std::string_view text);
/// How every CSV file's header and rows start: the params, and the replication.
std::string csvLeadHeadings(const Scenario &scenario);
std::string csvLead(const Scenario &scenario, uint64_t replication);

/// A replication as it stands in the JSON results. It is one line.
void appendJson(std::string &out, const Replication &replication);

} // namespace slangsim::results
