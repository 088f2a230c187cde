// Reads one column of a file that is given as its bytes.
#pragma once

#include "runner/csv/sheet.h"

#include <catch2/catch.hpp>

using Numbers = std::vector<double>;
using Strings = std::vector<std::string>;

inline slangsim::csv::Column readColumn(std::string_view bytes, const slangsim::csv::Field &field,
                                        const slangsim::csv::TimeOptions &time = {}) {
  return std::move(readSheet(slangsim::csv::File(bytes), {field}, time)[0]);
}

inline Numbers readNumbers(std::string_view bytes, std::string_view name, const slangsim::csv::TimeOptions &time = {}) {
  return readColumn(bytes, {std::string(name)}, time).numbers;
}

inline Strings readStrings(std::string_view bytes, std::string_view name) {
  const slangsim::csv::Column column = readColumn(bytes, {std::string(name), SLANGSIM_FIELD_STRING});
  return {column.strings.begin(), column.strings.end()};
}
