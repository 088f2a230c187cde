// Splits decoded text into rows and cells.
#pragma once

#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace slangsim::csv {

/// The delimiter of a file with one column.
inline constexpr char noDelimiter = '\n';

/// What cells point into.
struct Text {
  std::string_view all;
  /// The cells that had doubled quotes, and so are not in `all` as they stand.
  std::deque<std::string> unquoted;
};

struct Row {
  /// As a spreadsheet shows it: from 1, counting empty rows.
  size_t number = 0;
  /// Without their quotes, or else without the spaces around them.
  std::vector<std::string_view> cells;
  /// What is wrong with its quotes, or null.
  const char *fault = nullptr;
};

class RowReader {
public:
  /// `text` must outlive the reader.
  RowReader(Text &text, char delimiter) : text_(text), rest_(text.all), delimiter_(delimiter) {}

  /// Reads the next row that is not empty. False at the end.
  bool next(Row &row);

private:
  std::string_view takeBare();
  std::string_view takeQuoted(Row &row);
  std::string_view takeCell(Row &row);

  Text &text_;
  std::string_view rest_;
  char delimiter_;
  size_t rowsRead_ = 0;
};

inline bool isVisibleAscii(char byte) { return byte > ' ' && byte <= '~'; }

/// The slow paths of the two below.
size_t leadingOddSpace(std::string_view text);
std::string_view trimOddEnds(std::string_view text);

/// The size of the space that `text` starts with, or 0. Spaces include the unbreakable and the invisible ones.
inline size_t leadingSpace(std::string_view text) {
  return text.empty() || isVisibleAscii(text.front()) ? 0 : leadingOddSpace(text);
}

inline std::string_view trim(std::string_view text) {
  return text.empty() || (isVisibleAscii(text.front()) && isVisibleAscii(text.back())) ? text : trimOddEnds(text);
}

} // namespace slangsim::csv
