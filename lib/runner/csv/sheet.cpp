#include "runner/csv/sheet.h"

#include "runner/csv/number_column.h"
#include "runner/csv/numeral.h"
#include "runner/csv/word_column.h"

#include <algorithm>
#include <cmath>

namespace slangsim::csv {
namespace {

/// Gives `work()`, and lays its Error at the field's door.
template <class Work> auto forField(const Field &field, Work work) {
  try {
    return work();
  } catch (Error &error) {
    error.column = field.name;
    throw;
  }
}

/// It is found by a field that must be there, or else by the first that is.
Header headerFor(const std::vector<Field> &fields, Text &text) {
  const auto find = [&](const Field &field) { return forField(field, [&] { return findHeader(text, field.name); }); };
  const auto required = std::ranges::find(fields, false, &Field::optional);
  if (required != fields.end()) return find(*required);
  std::optional<Error> first;
  for (const Field &field : fields) {
    try {
      return find(field);
    } catch (const Error &error) {
      if (!first) first = error;
    }
  }
  throw Error(*first);
}

bool holdsNumbers(const Field &field) {
  return field.type != SLANGSIM_FIELD_STRING && field.type != SLANGSIM_FIELD_BOOL && field.type != SLANGSIM_FIELD_ENUM;
}

bool holdsWords(const Field &field) { return field.type == SLANGSIM_FIELD_STRING || field.type == SLANGSIM_FIELD_ENUM; }

bool isMissingFor(const Field &field, const Cell &cell) {
  return isMissing(cell.text) && std::ranges::find(field.members, cell.text) == field.members.end();
}

/// Takes the missing cells out, and marks their rows if the field is optional.
void setMissingAside(const Field &field, Cells &cells, Column &column) {
  const auto missing = [&](const Cell &cell) { return isMissingFor(field, cell); };
  if (field.optional) std::ranges::transform(cells, column.missing.get(), missing);
  if (field.optional || field.skipsMissing) std::erase_if(cells, missing);
  if (field.skipsMissing) column.count = cells.size();
  if (field.type == SLANGSIM_FIELD_STRING) return;
  if (const auto cell = std::ranges::find_if(cells, missing); cell != cells.end())
    throw Error(cell->row,
                (trim(cell->text).empty() ? "the cell is empty" : quoteCell(cell->text) + " marks a missing value") +
                    "; fill it in, or allow it with skip_missing=true in read_numbers or a default for the field in "
                    "read_rows");
}

/// Moves the values of the cells that were there to their rows.
template <class Value> std::vector<Value> spread(std::vector<Value> values, const Column &column) {
  size_t next = values.size();
  values.resize(column.count);
  for (size_t row = column.count; row > next; --row)
    values[row - 1] = column.missing[row - 1] ? Value() : values[--next];
  return values;
}

WholeType wholeTypeOf(const Field &field) {
  if (field.type == SLANGSIM_FIELD_BYTE) return {"a byte", 0, UINT8_MAX};
  if (field.type == SLANGSIM_FIELD_INT) return {"an int", INT32_MIN, INT32_MAX};
  return {"a long", INT64_MIN, INT64_MAX};
}

class SheetReader {
public:
  SheetReader(std::string_view text, const std::vector<Field> &fields, const TimeOptions &time)
      : text_{text}, fields_(fields), time_(time), header_(headerFor(fields, text_)) {}

  std::vector<Column> read() {
    gather();
    std::vector<size_t> timed;
    for (size_t i = 0; i < fields_.size(); ++i)
      if (holdsTimes(i)) timed.push_back(*places_[i]);
    if (!timed.empty()) calendar_.emplace(header_, text_, timed, time_);
    for (size_t i = 0; i < fields_.size(); ++i) forField(fields_[i], [&] { convert(i); });
    return std::move(columns_);
  }

private:
  void gather() {
    for (const Field &field : fields_)
      places_.push_back(forField(field, [&] { return findColumn(header_, field.name, field.optional); }));
    cells_.resize(fields_.size());
    const size_t mostRows = std::ranges::count(text_.all, '\n');
    for (size_t i = 0; i < fields_.size(); ++i) cells_[i].reserve(places_[i] ? mostRows : 0);
    size_t count = 0;
    forEachDataRow(header_, text_, [&](const Row &row) {
      ++count;
      for (size_t i = 0; i < places_.size(); ++i)
        if (places_[i]) cells_[i].push_back({row.number, row.cells[*places_[i]]});
    });
    for (size_t i = 0; i < fields_.size(); ++i) {
      Column &column = columns_.emplace_back(Column{count});
      if (fields_[i].optional) {
        column.missing = std::make_unique<bool[]>(count);
        std::fill_n(column.missing.get(), count, true);
      }
      forField(fields_[i], [&] { setMissingAside(fields_[i], cells_[i], column); });
    }
  }

  /// The first cell that can be read decides, so that a bad one above it is refused for the right reason.
  bool holdsTimes(size_t i) const {
    if (!time_.unitSeconds || !holdsNumbers(fields_[i])) return false;
    for (const Cell &cell : cells_[i])
      if (const bool isNumber = isNumeral(cell.text); isNumber || readMoment(cell.text)) return !isNumber;
    return !cells_[i].empty();
  }

  void convert(size_t i) {
    const Field &field = fields_[i];
    const Cells &cells = cells_[i];
    Column &column = columns_[i];
    if (field.type == SLANGSIM_FIELD_STRING) {
      std::vector<std::string_view> texts(cells.size());
      std::ranges::transform(cells, texts.begin(), &Cell::text);
      column.setStrings(spread(std::move(texts), column));
    } else if (!holdsNumbers(field)) {
      column.integers =
          spread(field.type == SLANGSIM_FIELD_BOOL ? boolsIn(cells) : membersIn(cells, field.members), column);
    } else if (field.type == SLANGSIM_FIELD_FLOAT) {
      column.numbers = spread(holdsTimes(i) ? calendar_->timesIn(cells) : plainNumbers(cells), column);
    } else {
      column.integers = spread(holdsTimes(i) ? wholeTimes(cells, wholeTypeOf(field))
                                             : integersIn(cells, header_, text_, wholeTypeOf(field)),
                               column);
    }
  }

  /// Dates that a program wrote as numbers (45363.5, 20240312, 1710286200) must not pass for times in the model's unit.
  std::vector<double> plainNumbers(const Cells &cells) {
    constexpr double leastCodedDate = 10'000;
    std::vector<double> numbers = numbersIn(cells, header_, text_);
    if (!time_.unitSeconds || numbers.empty()) return numbers;
    const auto refuse = [&](const char *cause) { throw Error(cells[0].row, quoteCell(cells[0].text) + cause); };
    if (!calendar_ && (!time_.origin.empty() || std::ranges::min(numbers) >= leastCodedDate))
      refuse(" is a plain number, and no column that is read has dates or times; save dates as 2024-03-12 23:30, or "
             "leave out time_unit");
    if (calendar_ && std::ranges::all_of(numbers, [&](double number) { return calendar_->mayBeSerial(number); }))
      refuse(" looks like a spreadsheet's number for a date; format the column as dates, and save it again");
    return numbers;
  }

  std::vector<int64_t> wholeTimes(const Cells &cells, const WholeType &type) const {
    std::vector<int64_t> integers;
    for (const double time : calendar_->timesIn(cells)) {
      const Cell &cell = cells[integers.size()];
      if (time != std::floor(time))
        throw Error(cell.row, quoteCell(cell.text) + " is not a whole number of the time unit; make the field a float");
      integers.push_back(type.checked(static_cast<int64_t>(time), cell));
    }
    return integers;
  }

  Text text_;
  const std::vector<Field> &fields_;
  const TimeOptions &time_;
  Header header_;
  std::optional<Calendar> calendar_;
  // For each field: its place in the header, its cells that are not missing, and its values.
  std::vector<std::optional<size_t>> places_;
  std::vector<Cells> cells_;
  std::vector<Column> columns_;
};

} // namespace

void Column::setStrings(const std::vector<std::string_view> &texts) {
  count = texts.size();
  size_t size = count;
  for (const std::string_view text : texts) size += text.size();
  characters.assign(size, '\0');
  strings.reserve(count);
  char *next = characters.data();
  for (const std::string_view text : texts) {
    strings.push_back(next);
    next = std::ranges::copy(text, next).out + 1;
  }
}

std::vector<Column> readSheet(const File &file, const std::vector<Field> &fields, const TimeOptions &time) {
  const std::string_view text = file.sheetText(std::ranges::any_of(fields, holdsWords));
  try {
    return SheetReader(text, fields, time).read();
  } catch (const Error &) {
    if (file.looksLikeJson()) throw Error("it is JSON, not CSV; save the table as CSV");
    throw;
  }
}

} // namespace slangsim::csv
