#include "runner/csv/data_rows.h"

#include "runner/csv/error.h"
#include "runner/csv/numeral.h"

#include <algorithm>

namespace slangsim::csv {
namespace {

RowReader rowsUnder(const Header &header, Text &text) {
  RowReader reader(text, header.delimiter);
  for (Row row; reader.next(row) && row.number < header.row.number;) {
  }
  return reader;
}

/// Up to its last cell that is not empty.
size_t filledWidth(const Row &row) {
  size_t width = row.cells.size();
  while (width && row.cells[width - 1].empty()) --width;
  return width;
}

std::string cellCount(size_t count) { return std::to_string(count) + (count == 1 ? " cell" : " cells"); }

/// Only empty cells at the end may differ. Between commas they must do so in every row alike, because one more cell in
/// one row is also what an unquoted 1,5 looks like.
void checkWidth(const Header &header, const Row &row, size_t firstRowWidth) {
  const size_t width = row.cells.size(), expected = header.row.cells.size(), named = filledWidth(header.row);
  if (width == expected) return;
  const bool hasCommas = header.delimiter == ',';
  if (width >= named && width > header.column && filledWidth(row) <= named && (!hasCommas || width == firstRowWidth))
    return;
  const char *hint = width < expected ? "; complete the row, with empty cells if need be"
                     : hasCommas      ? "; a cell that holds a comma needs quotes around it"
                                      : "";
  throw Error(row.number, "there " + std::string(width == 1 ? "is " : "are ") + cellCount(width) +
                              ", but the header in row " + std::to_string(header.row.number) + " has " +
                              std::to_string(expected) + hint);
}

bool repeats(const Header &header, const Row &row) {
  return !row.cells[header.column].empty() && std::ranges::equal(row.cells, header.row.cells);
}

/// A sum under a column would pass for one more value.
void checkNotTotals(const Row &last) {
  const auto label = std::ranges::find_if_not(last.cells, &std::string_view::empty);
  if (label == last.cells.end() || std::none_of(label, last.cells.end(), isNumeral)) return;
  std::string word = looseName(*label);
  if (word.ends_with(':')) word.pop_back();
  for (const char *summary : {"total", "totals", "grandtotal", "sum", "average"})
    if (word == summary)
      throw Error(last.number, quoteCell(*label) +
                                   " looks like a summary of the rows above; delete the row, or if it is "
                                   "data, give it another label");
}

} // namespace

void forEachDataRow(const Header &header, Text &text, const std::function<void(const Row &)> &visit) {
  RowReader reader = rowsUnder(header, text);
  size_t count = 0, firstRowWidth = 0;
  Row last;
  for (Row row; reader.next(row); std::swap(row, last)) {
    if (row.fault) throw Error(row.number, row.fault);
    if (count++ == 0) firstRowWidth = row.cells.size();
    checkWidth(header, row, firstRowWidth);
    if (repeats(header, row)) throw Error(row.number, "the header is repeated; delete the row");
    visit(row);
  }
  if (count > 1) checkNotTotals(last);
}

bool usesDecimalCommas(const Header &header, Text &text) {
  RowReader reader = rowsUnder(header, text);
  for (Row row; reader.next(row);)
    for (const std::string_view cell : row.cells)
      if (cell.find(',') != std::string::npos && readNumeral(cell, ',') && !readNumeral(cell, '.')) return true;
  return false;
}

} // namespace slangsim::csv
