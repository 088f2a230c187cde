// The report's tables. None is wider than the page: on a narrow one, a row's cells stand under each other.
#pragma once

#include "runner/results/summary.h"

namespace slangsim::report {

/// `metrics` are places in the summary's. A few scenarios stand side by side; many get a row each, with bars.
std::string htmlTable(const results::Results &results, const results::Summary &summary,
                      const std::vector<size_t> &metrics);

/// The first row has the headings. Cells are plain text.
std::string htmlTable(const std::vector<std::vector<std::string>> &rows, const std::string &kind);

/// The metrics of an experiment with one scenario, in large type.
std::string htmlTiles(const results::Summary &summary, const std::vector<size_t> &metrics);

} // namespace slangsim::report
