// Most cells have only one reading. Those like 1,234 and 1.234 have two, and the rest of the column must settle which.
#include "runner/csv/number_column.h"

#include "runner/csv/error.h"
#include "runner/csv/moment.h"
#include "runner/csv/numeral.h"

#include <cmath>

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
  throw Error(cell.row,
              quoteCell(cell.text) + " is not a number" +
                  (readMoment(cell.text) ? "; a column of nothing but dates or times is read with time_unit=" : ""));
}

Evidence gather(const Cells &cells) {
  Evidence evidence;
  for (const Cell &cell : cells) {
    // Most cells can add nothing to what is known, and need not be read in the other style.
    const bool commaFirst = evidence.comma;
    const std::optional<Numeral> likely = readNumeral(cell.text, commaFirst ? ',' : '.');
    if (likely && !likely->isGrouped) {
      evidence.hasBareCell |= !likely->hasDecimalMark;
      if (!likely->hasDecimalMark || evidence.point || evidence.comma) continue;
    }
    const std::optional<Numeral> other = readNumeral(cell.text, commaFirst ? '.' : ',');
    const std::optional<Numeral> &point = commaFirst ? other : likely, &comma = commaFirst ? likely : other;
    if (!point && !comma) failNotNumber(cell);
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
char presumedMark(const Evidence &evidence, const Header &header, Text &text) {
  if (!evidence.twoFaced) return '.';
  const bool hasComma = evidence.twoFaced->text.find(',') != std::string::npos;
  if (hasComma != usesDecimalCommas(header, text)) failAmbiguous(*evidence.twoFaced);
  if (hasComma) return ',';
  // Semicolons come from places where a point separates thousands. Tabs may: 1.234 beside 987 is what that looks like.
  const bool isStandard = header.delimiter == ',' || header.delimiter == noDelimiter;
  if (!isStandard && (header.delimiter == ';' || evidence.hasBareCell)) failAmbiguous(*evidence.twoFaced);
  return '.';
}

/// Gives `take(numeral, cell)` for each cell.
template <class Value, class Take>
std::vector<Value> readEach(const Cells &cells, const Header &header, Text &text, Take take) {
  const Evidence evidence = gather(cells);
  if (evidence.point && evidence.comma) failMixed(*evidence.point, *evidence.comma);
  const char mark = evidence.point ? '.' : evidence.comma ? ',' : presumedMark(evidence, header, text);
  std::vector<Value> values;
  values.reserve(cells.size());
  for (const Cell &cell : cells) {
    const Numeral numeral = *readNumeral(cell.text, mark);
    // 1.234 beside 2,5 may as well be a slip of the hand.
    if (numeral.isGrouped && !evidence.isGrouped) failAmbiguous(cell);
    values.push_back(take(numeral, cell));
  }
  return values;
}

} // namespace

int64_t WholeType::checked(std::optional<int64_t> value, const Cell &cell) const {
  if (!value || *value < least || *value > most)
    throw Error(cell.row, quoteCell(cell.text) + " does not fit in " + name);
  return *value;
}

std::vector<double> numbersIn(const Cells &cells, const Header &header, Text &text) {
  return readEach<double>(cells, header, text, [](const Numeral &numeral, const Cell &cell) {
    if (!numeral.value) throw Error(cell.row, quoteCell(cell.text) + " does not fit in a float");
    return *numeral.value;
  });
}

std::vector<int64_t> integersIn(const Cells &cells, const Header &header, Text &text, const WholeType &type) {
  return readEach<int64_t>(cells, header, text, [&](const Numeral &numeral, const Cell &cell) {
    if (numeral.value && *numeral.value != std::floor(*numeral.value))
      throw Error(cell.row, quoteCell(cell.text) + " is not a whole number; make the field a float");
    if (numeral.value && !numeral.whole && std::abs(*numeral.value) < static_cast<double>(type.most))
      throw Error(cell.row, quoteCell(cell.text) + " may have lost digits; write it in full");
    return type.checked(numeral.whole, cell);
  });
}

} // namespace slangsim::csv
