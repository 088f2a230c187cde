// Finds a file's delimiter, its header, and one column in that.
#pragma once

#include "runner/csv/rows.h"

namespace slangsim::csv {

struct Header {
  char delimiter;
  Row row;
  /// The place of the column that was asked for.
  size_t column;
};

/// Throws Error unless exactly one column answers to `name`.
Header findHeader(std::string_view text, std::string_view name);

/// What is left of a column's name without its case, spaces and underscores.
std::string looseName(std::string_view name);

} // namespace slangsim::csv
