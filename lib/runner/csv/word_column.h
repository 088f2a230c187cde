// Reads a column's cells as bools, or as an enum's members.
#pragma once

#include "runner/csv/data_rows.h"

#include <cstdint>

namespace slangsim::csv {

/// Both throw Error for any other word.
std::vector<int64_t> boolsIn(const Cells &cells);
/// Indexes of `members`, which cells match as names match a header.
std::vector<int64_t> membersIn(const Cells &cells, const std::vector<std::string> &members);

} // namespace slangsim::csv
