// The files that results are written to.
#pragma once

#include "runner/results/summary.h"
#include "support/console.h"

namespace slangsim::report {

enum class Format {
  Json,
  Csv,
  Html,
  Text,
  Periods,
  Table ///< The rows of `emit`. They are too many to hold in the results, so the experiment writes them itself.
};

struct Output {
  Format format;
  /// As the user gave it, such as "--csv".
  std::string option;
  /// "-" is standard output.
  std::string path;

  bool isStandardOutput() const { return path == "-" || path == "/dev/stdout"; }
  /// Whether it is a file that stays, and not a pipe or a device.
  bool isFile() const;
};

/// A file that results must not replace.
struct Input {
  std::string path;
  /// Such as "the model".
  std::string role;
};

/// Puts the shard's number for each "{shard}".
void numberShard(std::string &path, uint64_t number);

/// Its methods throw Failure.
class Outputs {
public:
  void add(Output output) { all_.push_back(std::move(output)); }
  /// Adds FOLDER/NAME.csv, and makes the folder.
  void addTable(Format format, const std::string &folder, const std::string &name);
  const std::vector<Output> &all() const { return all_; }
  bool have(Format format) const;
  bool takeStandardOutput() const;
  /// Whether the table of an experiment is not to be printed.
  bool replaceTable() const { return takeStandardOutput() || have(Format::Text); }
  void numberShard(uint64_t number);

  /// Refuses paths that cannot be written, or that lead to one another or to a model's source.
  void check() const;
  void protect(const std::vector<Input> &inputs) const;
  /// Tries every file, even if one fails. Without a console, it writes nothing to standard output.
  void write(const results::Results &results, const results::Summary &summary, Console *console) const;

private:
  std::vector<Output> all_;
};

} // namespace slangsim::report
