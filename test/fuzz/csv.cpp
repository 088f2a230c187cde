// libFuzzer entry point for the CSV reader. The input's first line is a column's name, and the rest is the file.
#include "runner/csv/column.h"
#include "runner/csv/error.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <optional>

namespace {

template <typename Read> auto unlessRefused(Read read) -> std::optional<decltype(read())> {
  try {
    return read();
  } catch (const slangsim::csv::Error &) {
    return std::nullopt;
  }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  const std::string_view input(reinterpret_cast<const char *>(data), size);
  const std::string_view name = input.substr(0, input.find('\n'));
  const std::string_view file = input.substr(std::min(name.size() + 1, size));
  const auto numbers = unlessRefused([&] { return slangsim::csv::readNumbers(file, name); });
  const auto strings = unlessRefused([&] { return slangsim::csv::readStrings(file, name); });
  if (numbers && !std::ranges::all_of(*numbers, [](double number) { return std::isfinite(number); })) std::abort();
  if (numbers && strings && numbers->size() != strings->size()) std::abort();
  return 0;
}
