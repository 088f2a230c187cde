// Keeps finished replications on disk while an experiment runs, so that even `kill -9` loses none.
//
// The first line is the JSON results with no replications. Each further line is a scenario's number, a space, and a
// replication's JSON. Lines are only appended, so the cost does not grow with the experiment.
#pragma once

#include "runner/results/results.h"

namespace slangsim::experiment {

/// Its methods throw Failure.
class Journal {
public:
  /// Opens or makes the file, and locks it against other processes.
  explicit Journal(std::string path);
  Journal(const Journal &) = delete;
  Journal &operator=(const Journal &) = delete;
  /// Removes the file if it holds no replication.
  ~Journal();

  const std::string &path() const { return path_; }
  /// What an earlier run left, in order of finishing, if anything. Drops a line that was cut short, and all after it.
  std::optional<results::Results> recover();
  /// Empties the file, and writes the first line.
  void restart(const results::Results &blank);
  /// Takes what `appendLine` made.
  void append(std::string_view lines);
  /// For when the results are safe elsewhere.
  void discard() { worthKeeping_ = false; }

  static void appendLine(std::string &out, size_t scenario, const results::Replication &replication);

private:
  void truncate(size_t size);
  [[noreturn]] void fail(int error) const;

  std::string path_;
  int descriptor_;
  bool worthKeeping_ = true;
};

} // namespace slangsim::experiment
