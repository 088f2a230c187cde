// Finds a file's delimiter, its header, and one column in that.
#pragma once

#include "runner/csv/rows.h"

#include <optional>

namespace slangsim::csv {

struct Header {
  char delimiter;
  Row row;
  /// The place of the column that was asked for.
  size_t column;
};

/// Throws Error unless exactly one column answers to `name`.
Header findHeader(Text &text, std::string_view name);
/// The place of another column. Throws Error likewise, but gives nothing for an optional one that is not there.
std::optional<size_t> findColumn(const Header &header, std::string_view name, bool optional);

/// Which of `names` are `name` exactly, or failing that, loosely.
std::vector<size_t> placesOf(std::string_view name, const std::vector<std::string_view> &names);

/// What is left of a column's name without its case, spaces and underscores.
std::string looseName(std::string_view name);

} // namespace slangsim::csv
