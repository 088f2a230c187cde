// Reads a column's cells as numbers, all in one style.
#pragma once

#include "runner/csv/data_rows.h"

#include <cstdint>

namespace slangsim::csv {

struct WholeType {
  /// With its article.
  const char *name;
  int64_t least, most;

  /// Throws Error unless the cell has a value, and it is in range.
  int64_t checked(std::optional<int64_t> value, const Cell &cell) const;
};

/// Both throw Error for a cell that is not such a number, or that could be either of two.
std::vector<double> numbersIn(const Cells &cells, const Header &header, Text &text);
std::vector<int64_t> integersIn(const Cells &cells, const Header &header, Text &text, const WholeType &type);

} // namespace slangsim::csv
