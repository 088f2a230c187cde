// The rows under a header.
#pragma once

#include "runner/csv/header.h"

namespace slangsim::csv {

struct Cell {
  size_t row;
  std::string text;
};

/// The header's column, in order. Throws Error for a row that does not fit the header, or that is not data.
std::vector<Cell> cellsUnder(const Header &header, std::string_view text);

/// Whether any cell under the header can only be a number with a decimal comma.
bool usesDecimalCommas(const Header &header, std::string_view text);

} // namespace slangsim::csv
