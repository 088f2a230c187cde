// Serves the data that runs ask for, and knows what it held.
#pragma once

#include "runner/report/outputs.h"
#include "runner/results/results.h"
#include "slangsim.h"

#include <map>
#include <mutex>
#include <tuple>

namespace slangsim::csv {
class Reader;
}

namespace slangsim::experiment {

/// Safe for any thread. All runs see a file as it was when it was first read.
class DataSource {
public:
  DataSource();
  ~DataSource();

  /// These answer the request, and describe what was read for as long as the source lasts. What cannot be read has an
  /// empty digest. A sheet is described as all the lines of its file, since any column may settle how its dates are
  /// read.
  const results::DataColumn &read(slangsim_column &column);
  const results::DataColumn &read(slangsim_sheet &sheet);
  /// Whether the column still holds what it did when `data` was recorded.
  bool unchanged(const results::DataColumn &data, const char *modelFolder);
  /// Every place where a column asked for so far may be.
  std::vector<report::Input> files();

private:
  /// `column` has been answered, unless it stands for all lines.
  const results::DataColumn &describe(const slangsim_column &column);

  std::unique_ptr<csv::Reader> reader_;
  std::mutex mutex_;
  /// By path, column and whether numeric.
  std::map<std::tuple<std::string, std::string, bool>, results::DataColumn, std::less<>> descriptions_;
  std::vector<report::Input> files_;
};

} // namespace slangsim::experiment
