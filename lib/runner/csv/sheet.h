// Typed columns of a CSV file, as people save such files.
#pragma once

#include "runner/csv/calendar.h"
#include "runner/csv/file.h"
#include "slangsim.h"

#include <memory>

namespace slangsim::csv {

/// As slangsim_field.
struct Field {
  std::string name;
  slangsim_field_type type = SLANGSIM_FIELD_FLOAT;
  bool optional = false, skipsMissing = false;
  std::vector<std::string> members;
};

/// The values of one field, in the array that suits its type.
struct Column {
  size_t count = 0;
  std::vector<double> numbers;
  std::vector<int64_t> integers;
  /// They point into `characters`.
  std::vector<const char *> strings;
  std::vector<char> characters;
  /// Null unless the field is optional.
  std::unique_ptr<bool[]> missing;

  void setStrings(const std::vector<std::string_view> &texts);
};

/// A column for each field, of which there is at least one. Throws Error rather than guess.
std::vector<Column> readSheet(const File &file, const std::vector<Field> &fields, const TimeOptions &time = {});

} // namespace slangsim::csv
