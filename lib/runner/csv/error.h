// Why a file cannot be read.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace slangsim::csv {

/// Its text leaves out the file and the column, which the catcher knows.
class Error : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
  Error(size_t row, const std::string &cause) : std::runtime_error("in row " + std::to_string(row) + ", " + cause) {}
};

/// A cell for a message: in quotes, on one line, and cut short if it is long.
std::string quoteCell(std::string_view text);

} // namespace slangsim::csv
