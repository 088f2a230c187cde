// The rows under a header.
#pragma once

#include "runner/csv/header.h"

#include <functional>

namespace slangsim::csv {

struct Cell {
  size_t row;
  std::string_view text;
};
using Cells = std::vector<Cell>;

/// Whether a cell is empty, or says that its value is not available.
inline bool isMissing(std::string_view cell) {
  const std::string_view text = trim(cell);
  return text.empty() || text == "NA" || text == "N/A" || text == "n/a" || text == "#N/A";
}

/// Each row that `visit` sees has a cell for every named column. Throws Error for a row that does not fit the header,
/// or that is not data.
void forEachDataRow(const Header &header, Text &text, const std::function<void(const Row &)> &visit);

/// Whether any cell under the header can only be a number with a decimal comma.
bool usesDecimalCommas(const Header &header, Text &text);

} // namespace slangsim::csv
