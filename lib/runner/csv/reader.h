// Answers a model's requests for data from files.
#pragma once

#include "slangsim.h"

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace slangsim::csv {

/// Where a data file is: in the working directory, or else in `modelFolder`, which may be null.
std::string locate(const std::string &path, const char *modelFolder);

/// Reads each file once, so all runs that share a reader see the same data. Any number of threads may use it at once.
class Reader {
public:
  Reader();
  ~Reader();

  /// These set the values or the error. What they point to lasts as long as the reader.
  void read(slangsim_column &column) noexcept;
  void read(slangsim_sheet &sheet) noexcept;

  /// The whole of a file, decoded. Nothing if it cannot be read.
  std::optional<std::string_view> text(const char *path, const char *modelFolder);

private:
  struct Cache;
  std::unique_ptr<Cache> cache_;
};

} // namespace slangsim::csv
