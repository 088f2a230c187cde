// Answers a model's calls of read_numbers and read_strings from CSV files.
#pragma once

#include "slangsim.h"

#include <memory>

namespace slangsim::csv {

/// Reads each file once, so all runs that share a reader see the same data. Any number of threads may use it at once.
class ColumnReader {
public:
  ColumnReader();
  ~ColumnReader();

  /// Sets the column's values or its error. What they point to lasts as long as the reader.
  void read(slangsim_column &column) noexcept;

private:
  struct Cache;
  std::unique_ptr<Cache> cache_;
};

} // namespace slangsim::csv
