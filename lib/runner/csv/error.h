// Why a file cannot be read.
#pragma once

#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace slangsim::csv {

/// Its text leaves out the file and the column, which the catcher adds.
class Error : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
  Error(size_t row, const std::string &cause) : std::runtime_error("in row " + std::to_string(row) + ", " + cause) {}

  /// The name by which the column was asked for, if the fault lies in one.
  std::optional<std::string> column;
};

/// A cell for a message: in quotes, on one line, and cut short if it is long.
std::string quoteCell(std::string_view text);
/// The first few, between commas.
std::string quoteCells(std::span<const std::string_view> texts);

} // namespace slangsim::csv
