// Serves the CSV columns that runs ask for, and knows what they held.
#pragma once

#include "runner/report/outputs.h"
#include "runner/results/results.h"
#include "slangsim.h"

#include <map>
#include <mutex>
#include <tuple>

namespace slangsim::csv {
class ColumnReader;
}

namespace slangsim::experiment {

/// Safe for any thread. All runs see a file as it was when it was first read.
class DataSource {
public:
  DataSource();
  ~DataSource();

  /// Answers the request, and describes the column. One that cannot be read has an empty digest.
  results::DataColumn read(slangsim_column &column);
  /// Whether the column still holds what it did when `data` was recorded.
  bool unchanged(const results::DataColumn &data, const char *modelFolder);
  /// Every place where a column asked for so far may be.
  std::vector<report::Input> files();

private:
  std::unique_ptr<csv::ColumnReader> reader_;
  std::mutex mutex_;
  /// By path, column and whether numeric.
  std::map<std::tuple<std::string, std::string, bool>, std::string> digests_;
  std::vector<report::Input> files_;
};

} // namespace slangsim::experiment
