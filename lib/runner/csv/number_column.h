// Reads a column's cells as numbers, all in one style.
#pragma once

#include "runner/csv/data_rows.h"

namespace slangsim::csv {

/// Throws Error for a cell that is not a number, or that could be either of two.
std::vector<double> numbersUnder(const Header &header, std::string_view text);

} // namespace slangsim::csv
