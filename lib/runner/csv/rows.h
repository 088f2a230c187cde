// Splits decoded text into rows and cells.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace slangsim::csv {

/// The delimiter of a file with one column.
inline constexpr char noDelimiter = '\n';

struct Row {
  /// As a spreadsheet shows it: from 1, counting empty rows.
  size_t number = 0;
  /// Without their quotes, or else without the spaces around them.
  std::vector<std::string> cells;
  /// What is wrong with its quotes, or null.
  const char *fault = nullptr;
};

class RowReader {
public:
  /// `text` must outlive the reader.
  RowReader(std::string_view text, char delimiter) : rest_(text), delimiter_(delimiter) {}

  /// Reads the next row that is not empty. False at the end.
  bool next(Row &row);

private:
  std::string_view takeBare();
  std::string takeQuoted(Row &row);
  std::string takeCell(Row &row);

  std::string_view rest_;
  char delimiter_;
  size_t rowsRead_ = 0;
};

/// The size of the space that `text` starts with, or 0. Spaces include the unbreakable and the invisible ones.
size_t leadingSpace(std::string_view text);

std::string_view trim(std::string_view text);

} // namespace slangsim::csv
