// The delimiter is the one that splits the most rows in a row alike. The header is the first row that has the name,
// provided that the rows above it look like a title: a name that merely occurs among the data is not a column.
#include "runner/csv/header.h"

#include "runner/csv/error.h"
#include "runner/csv/numeral.h"
#include "support/letter_case.h"
#include "support/spelling.h"
#include "support/utf8.h"

#include <algorithm>
#include <span>

namespace slangsim::csv {
namespace {

constexpr size_t rowsSampled = 200;

/// The top of the file as one delimiter splits it.
struct Sample {
  char delimiter;
  std::vector<Row> rows;
  /// The longest stretch of rows with the same number of cells, more than one.
  size_t stretchStart = 0, stretchSize = 0;
};

Sample takeSample(Text &text, char delimiter, size_t firstRow) {
  Sample sample{delimiter};
  RowReader reader(text, delimiter);
  size_t alike = 0;
  for (Row row; sample.rows.size() < rowsSampled && reader.next(row);) {
    if (row.number < firstRow) continue;
    if (!sample.rows.empty() && row.cells.size() != sample.rows.back().cells.size()) alike = 0;
    alike = row.fault || row.cells.size() == 1 ? 0 : alike + 1;
    sample.rows.push_back(row);
    if (alike <= sample.stretchSize) continue;
    sample.stretchSize = alike;
    sample.stretchStart = sample.rows.size() - alike;
  }
  return sample;
}

/// The delimiter that a first line such as `sep=;` declares, as Excel has it.
std::optional<char> declaredDelimiter(std::string_view text) {
  if (text.starts_with('"')) text.remove_prefix(1);
  constexpr std::string_view key = "sep=";
  if (text.size() <= key.size() || looseName(text.substr(0, key.size())) != key) return std::nullopt;
  return text[key.size()];
}

/// The likeliest first. The comma loses a tie, because it is the one that cells are apt to hold.
std::vector<Sample> takeSamples(Text &text) {
  if (const std::optional<char> declared = declaredDelimiter(text.all)) return {takeSample(text, *declared, 2)};
  std::vector<Sample> samples;
  for (const char delimiter : {',', '|', ';', '\t'}) {
    Sample sample = takeSample(text, delimiter, 1);
    const auto place = std::ranges::lower_bound(samples, sample.stretchSize, std::greater(), &Sample::stretchSize);
    samples.insert(place, std::move(sample));
  }
  return samples;
}

bool isFilled(std::string_view cell) { return !cell.empty(); }
ptrdiff_t filledCells(const Row &row) { return std::ranges::count_if(row.cells, isFilled); }
ptrdiff_t indent(const Row &row) { return std::ranges::find_if(row.cells, isFilled) - row.cells.begin(); }
bool hasNumber(const Row &row) { return std::ranges::any_of(row.cells, isNumeral); }
bool hasNumberAt(const Row &row, size_t place) { return place < row.cells.size() && isNumeral(row.cells[place]); }

/// Whether all rows above this one are comments, or too narrow to be the header.
bool isUnderNarrowRows(std::span<const Row> rows, size_t index) {
  const Row &header = rows[index];
  return std::ranges::all_of(rows.first(index), [&](const Row &row) {
    if (row.cells[0].starts_with('#') && (row.cells.size() != header.cells.size() || !hasNumber(header))) return true;
    return filledCells(row) < filledCells(header) && indent(row) <= indent(header) &&
           (filledCells(row) == 1 || !hasNumber(header));
  });
}

/// Whether this row stands apart from those above it, or has a column's first number right under it.
bool startsTable(std::span<const Row> rows, size_t index) {
  if (index + 1 == rows.size() || hasNumber(rows[index])) return false;
  const Row &header = rows[index], &below = rows[index + 1];
  if (header.number - rows[index - 1].number > below.number - header.number) return true;
  for (size_t place = 0; place < below.cells.size(); ++place)
    if (hasNumberAt(below, place) &&
        std::ranges::none_of(rows.first(index), [&](const Row &row) { return hasNumberAt(row, place); }))
      return true;
  return false;
}

/// The first row that has `name`, unless that is a title over another that has it.
std::optional<size_t> rowWith(std::string_view name, std::span<const Row> rows) {
  std::optional<size_t> found;
  for (size_t i = 0; i < rows.size(); ++i) {
    if (placesOf(name, rows[i].cells).empty()) continue;
    if (found &&
        (filledCells(rows[i]) <= filledCells(rows[*found]) || hasNumber(rows[i]) || !isUnderNarrowRows(rows, i)))
      break;
    found = i;
  }
  return found;
}

/// Whether a likelier delimiter would split the row's other cells.
bool isSplitWrongly(const Row &row, size_t column, std::span<const Sample> likelier) {
  for (const Sample &sample : likelier)
    for (size_t i = 0; i < row.cells.size(); ++i)
      if (i != column && sample.stretchSize && row.cells[i].find(sample.delimiter) != std::string::npos) return true;
  return false;
}

[[noreturn]] void failNotIn(const Row &header, std::string_view name) {
  const std::optional<std::string> closest = closestWord(name, {header.cells.begin(), header.cells.end()});
  throw Error("there is no such column: the header in row " + std::to_string(header.number) + " has " +
              quoteCells(header.cells) + (closest ? "; did you mean " + quoteCell(*closest) + "?" : ""));
}

size_t onlyPlace(const Row &header, const std::vector<size_t> &places) {
  if (places.size() > 1)
    throw Error(header.number, "columns " + std::to_string(places[0] + 1) + " and " + std::to_string(places[1] + 1) +
                                   " both have that name; rename one");
  return places[0];
}

[[noreturn]] void failMissing(std::string_view name, const Sample &sample) {
  const auto stretch = std::span(sample.rows).subspan(sample.stretchStart, std::max<size_t>(sample.stretchSize, 1));
  const auto named = std::ranges::find_if(stretch, [](const Row &row) { return filledCells(row) > 1; });
  const Row &found = named != stretch.end() ? *named : stretch.front();
  // Numbers with decimal commas look like cells, under what is really the header.
  const Row &header = hasNumber(found) && &found != sample.rows.data() ? *(&found - 1) : found;
  if (header.fault) throw Error(header.number, header.fault);
  if (std::ranges::all_of(header.cells, isNumeral))
    throw Error(header.number, "there are numbers where the header should be; add a row of column names above it");
  failNotIn(header, name);
}

Header checkedHeader(const Sample &sample, size_t index, const std::vector<size_t> &places) {
  const Row &row = sample.rows[index];
  if (row.fault) throw Error(row.number, row.fault);
  if (!isUnderNarrowRows(sample.rows, index) && !startsTable(sample.rows, index))
    throw Error(row.number, quoteCell(row.cells[places[0]]) +
                                " looks like a value under an earlier header, not a column's name; "
                                "if the rows above it are a title, delete them");
  return {row.cells.size() == 1 ? noDelimiter : sample.delimiter, row, onlyPlace(row, places)};
}

} // namespace

std::string looseName(std::string_view name) {
  // NumPy writes its header as a comment.
  if (name.starts_with('#')) name.remove_prefix(1);
  std::string loose;
  while (!name.empty()) {
    const utf8::Character character = utf8::first(name);
    if (character.code != '_' && !leadingSpace(name)) utf8::append(loose, character.code);
    name.remove_prefix(character.size);
  }
  return lowerCase(loose);
}

std::vector<size_t> placesOf(std::string_view name, const std::vector<std::string_view> &names) {
  std::vector<size_t> exact, loose;
  const std::string wanted = looseName(name);
  for (size_t i = 0; i < names.size(); ++i) {
    if (trim(names[i]) == trim(name)) exact.push_back(i);
    if (!wanted.empty() && looseName(names[i]) == wanted) loose.push_back(i);
  }
  return exact.empty() ? loose : exact;
}

std::optional<size_t> findColumn(const Header &header, std::string_view name, bool optional) {
  const std::vector<size_t> places = placesOf(name, header.row.cells);
  if (!places.empty()) return onlyPlace(header.row, places);
  // A default must not stand in for a column that only has its unit after its name.
  for (const std::string_view cell : header.row.cells)
    if (looseName(cell.substr(0, cell.find_first_of("(["))) == looseName(name))
      throw Error(header.row.number, quoteCell(cell) + " is nearly that name; rename the column or the field");
  if (!optional) failNotIn(header.row, name);
  return std::nullopt;
}

Header findHeader(Text &text, std::string_view name) {
  const std::vector<Sample> samples = takeSamples(text);
  if (std::ranges::any_of(samples, [](const Sample &sample) { return sample.rows.empty(); }))
    throw Error("the file is empty");
  for (size_t rank = 0; rank < samples.size(); ++rank) {
    const Sample &sample = samples[rank];
    const std::optional<size_t> index = rowWith(name, sample.rows);
    if (!index) continue;
    const std::vector<size_t> places = placesOf(name, sample.rows[*index].cells);
    if (!isSplitWrongly(sample.rows[*index], places[0], std::span(samples).first(rank)))
      return checkedHeader(sample, *index, places);
  }
  failMissing(name, samples.front());
}

} // namespace slangsim::csv
