#include "runner/csv/rows.h"

#include <algorithm>

namespace slangsim::csv {
namespace {

constexpr std::string_view spaces[] = {" ", "\t", "\n", "\u00A0", "\u2009", "\u202F", "\u3000", "\u200B", "\uFEFF"};

size_t trailingSpace(std::string_view text) {
  if (text.empty() || isVisibleAscii(text.back())) return 0;
  for (const std::string_view space : spaces)
    if (text.ends_with(space)) return space.size();
  return 0;
}

} // namespace

size_t leadingOddSpace(std::string_view text) {
  for (const std::string_view space : spaces)
    if (text.starts_with(space)) return space.size();
  return 0;
}

std::string_view trimOddEnds(std::string_view text) {
  while (const size_t size = leadingSpace(text)) text.remove_prefix(size);
  while (const size_t size = trailingSpace(text)) text.remove_suffix(size);
  return text;
}

std::string_view RowReader::takeBare() {
  const auto end = std::ranges::find_if(rest_, [&](char byte) { return byte == delimiter_ || byte == '\n'; });
  const std::string_view cell(rest_.begin(), end);
  rest_.remove_prefix(cell.size());
  return trim(cell);
}

std::string_view RowReader::takeQuoted(Row &row) {
  std::string_view cell;
  for (std::string *joined = nullptr;;) {
    const size_t close = rest_.find('"', 1);
    if (close == std::string_view::npos) {
      row.fault = "a quote is opened and never closed";
      return takeBare();
    }
    cell = rest_.substr(1, close - 1);
    if (joined) cell = joined->append("\"").append(cell);
    rest_.remove_prefix(close + 1);
    if (!rest_.starts_with('"')) break;
    if (!joined) joined = &text_.unquoted.emplace_back(cell);
  }
  if (!takeBare().empty())
    row.fault = "text follows a cell's closing quote; inside a quoted cell, a quote is written twice";
  return cell;
}

std::string_view RowReader::takeCell(Row &row) {
  while (leadingSpace(rest_) && rest_.front() != delimiter_ && rest_.front() != '\n')
    rest_.remove_prefix(leadingSpace(rest_));
  // Exporters write ="007" to keep a spreadsheet from dropping the zeros.
  if (rest_.starts_with("=\"")) rest_.remove_prefix(1);
  return rest_.starts_with('"') ? takeQuoted(row) : takeBare();
}

bool RowReader::next(Row &row) {
  while (!rest_.empty()) {
    // This is how a missing value is told from an empty row when there is only one column.
    const bool isLoneEmptyCell = rest_ == "\"\"" || rest_.starts_with("\"\"\n");
    row.number = ++rowsRead_;
    row.cells.clear();
    row.fault = nullptr;
    for (bool more = true; more;) {
      row.cells.push_back(takeCell(row));
      more = !rest_.empty() && rest_.front() != '\n';
      if (!rest_.empty()) rest_.remove_prefix(1);
    }
    if (row.fault || isLoneEmptyCell || !std::ranges::all_of(row.cells, &std::string_view::empty)) return true;
  }
  return false;
}

} // namespace slangsim::csv
