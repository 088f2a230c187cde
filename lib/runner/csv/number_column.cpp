// Most cells have only one reading. Those like 1,234 and 1.234 have two, and the rest of the column must settle which.
#include "runner/csv/number_column.h"

#include "runner/csv/error.h"
#include "runner/csv/numeral.h"

namespace slangsim::csv {
namespace {

/// What a column's cells show about its style.
struct Evidence {
  /// The first cells that need a decimal point, that need a decimal comma, and that read differently with each.
  const Cell *point = nullptr, *comma = nullptr, *twoFaced = nullptr;
  /// Whether some cell surely has a point or comma between its thousands.
  bool isGrouped = false;
  /// Whether some cell has neither mark.
  bool hasBareCell = false;
};

[[noreturn]] void failNotNumber(const Cell &cell) {
  if (trim(cell.text).empty())
    throw Error(cell.row, "the cell is empty; fill it in, or read the column with read_strings and convert the cells "
                          "that are not empty with float(text)");
  throw Error(cell.row, quoteCell(cell.text) + " is not a number");
}

Evidence gather(const std::vector<Cell> &cells) {
  Evidence evidence;
  for (const Cell &cell : cells) {
    const std::optional<Numeral> point = readNumeral(cell.text, '.'), comma = readNumeral(cell.text, ',');
    if (!point && !comma) failNotNumber(cell);
    if (point && comma && !point->hasDecimalMark && !comma->hasDecimalMark) {
      evidence.hasBareCell = true;
      continue;
    }
    const Cell *&first = point && comma ? evidence.twoFaced : point ? evidence.point : evidence.comma;
    if (!first) first = &cell;
    if (!point || !comma) evidence.isGrouped |= (point ? point : comma)->isGrouped;
  }
  return evidence;
}

[[noreturn]] void failMixed(const Cell &one, const Cell &other) {
  const Cell &earlier = one.row < other.row ? one : other, &later = one.row < other.row ? other : one;
  throw Error(later.row, quoteCell(later.text) + " and " + quoteCell(earlier.text) + " in row " +
                             std::to_string(earlier.row) +
                             " have different decimal marks; use one mark throughout the column");
}

[[noreturn]] void failAmbiguous(const Cell &cell) {
  const std::string written(trim(cell.text));
  std::string whole = written;
  whole.erase(whole.find_first_of(".,"), 1);
  throw Error(cell.row, quoteCell(written) + " could have decimals or a thousands separator; write " + written +
                            "0 or " + whole + " to say which");
}

/// For a column in which no cell needs either decimal mark.
char presumedMark(const Evidence &evidence, const Header &header, std::string_view text) {
  if (!evidence.twoFaced) return '.';
  const bool hasComma = evidence.twoFaced->text.find(',') != std::string::npos;
  if (hasComma != usesDecimalCommas(header, text)) failAmbiguous(*evidence.twoFaced);
  if (hasComma) return ',';
  // Semicolons come from places where a point separates thousands. Tabs may: 1.234 beside 987 is what that looks like.
  const bool isStandard = header.delimiter == ',' || header.delimiter == noDelimiter;
  if (!isStandard && (header.delimiter == ';' || evidence.hasBareCell)) failAmbiguous(*evidence.twoFaced);
  return '.';
}

} // namespace

std::vector<double> numbersUnder(const Header &header, std::string_view text) {
  const std::vector<Cell> cells = cellsUnder(header, text);
  const Evidence evidence = gather(cells);
  if (evidence.point && evidence.comma) failMixed(*evidence.point, *evidence.comma);
  const char mark = evidence.point ? '.' : evidence.comma ? ',' : presumedMark(evidence, header, text);
  std::vector<double> numbers;
  numbers.reserve(cells.size());
  for (const Cell &cell : cells) {
    const Numeral numeral = *readNumeral(cell.text, mark);
    // 1.234 beside 2,5 may as well be a slip of the hand.
    if (numeral.isGrouped && !evidence.isGrouped) failAmbiguous(cell);
    if (!numeral.value) throw Error(cell.row, quoteCell(cell.text) + " does not fit in a float");
    numbers.push_back(*numeral.value);
  }
  return numbers;
}

} // namespace slangsim::csv
