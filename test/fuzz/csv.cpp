// libFuzzer entry point for the CSV reader. The input's first line is a column's name, and the rest is the file.
#include "runner/csv/sheet.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>

namespace {

using namespace slangsim::csv;

void require(bool condition) {
  if (!condition) std::abort();
}

/// The first field's column, or nothing if the file is refused.
std::optional<Column> read(const File &file, const std::vector<Field> &fields, const TimeOptions &time = {}) {
  try {
    std::vector<Column> sheet = readSheet(file, fields, time);
    for (const Column &column : sheet) {
      require(column.numbers.size() + column.integers.size() + column.strings.size() == sheet[0].count);
      require(std::ranges::all_of(column.numbers, [](double number) { return std::isfinite(number); }));
    }
    return std::move(sheet[0]);
  } catch (const Error &) {
    return std::nullopt;
  }
}

void checkRows(const File &file, const std::string &name, const std::optional<Column> &numbers) {
  const auto present = read(file, {{.name = name, .skipsMissing = true}});
  require(!numbers || (present && present->numbers == numbers->numbers));
  const auto integers = read(file, {{name, SLANGSIM_FIELD_INT}});
  require(!integers || (numbers && std::ranges::equal(integers->integers, numbers->numbers)));
  read(file,
       {{name, SLANGSIM_FIELD_STRING},
        {"arrived", SLANGSIM_FIELD_FLOAT, true},
        {"id", SLANGSIM_FIELD_LONG, true},
        {"admitted", SLANGSIM_FIELD_BOOL, true},
        {"kind", SLANGSIM_FIELD_ENUM, true, false, {"walk_in", "ambulance"}}},
       {60});
}

/// A file that settles the order of day and month reads as if it had been told one of them.
void checkDates(const File &file, const std::string &name) {
  const auto times = read(file, {{name}}, {1});
  const auto dayFirst = read(file, {{name}}, {1, "", DayFirst}), monthFirst = read(file, {{name}}, {1, "", MonthFirst});
  require(!times || (dayFirst && dayFirst->numbers == times->numbers) ||
          (monthFirst && monthFirst->numbers == times->numbers));
  read(file, {{name}}, {3600, name});
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  const std::string_view input(reinterpret_cast<const char *>(data), size);
  const std::string name(input.substr(0, input.find('\n')));
  const File file(input.substr(std::min(name.size() + 1, size)));
  const auto numbers = read(file, {{name}}), strings = read(file, {{name, SLANGSIM_FIELD_STRING}});
  require(!numbers || !strings || numbers->count == strings->count);
  checkRows(file, name, numbers);
  checkDates(file, name);
  return 0;
}
