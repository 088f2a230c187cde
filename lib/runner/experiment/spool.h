// Keeps the rows of `emit` on disk, in the order in which replications make them, until the tables can be written in
// the order of the results.
//
// The file's first line names the experiment. Then come blocks of one table's rows, each after a line "rows SIZE", and
// for each finished replication a line "done SCENARIO INDEX", with the table, offset and size of each of its blocks. So
// rows from a replication that failed, was cut short or was not needed are never used.
#pragma once

#include "runner/experiment/ledger.h"
#include "support/stream_file.h"

#include <mutex>

namespace slangsim::experiment {

/// Safe for any thread. Its methods throw Failure.
class Spool {
public:
  struct Block {
    size_t table;
    uint64_t offset, size;
  };

  /// Locks the file against other processes. With `resume` it keeps what a run of the same experiment left there.
  Spool(std::string path, const results::Results &blank, bool resume);
  Spool(const Spool &) = delete;
  Spool &operator=(const Spool &) = delete;
  /// Removes the file, unless it has a finished replication that is worth keeping.
  ~Spool();

  Block append(size_t table, std::string_view rows);
  void finish(Task task, std::vector<Block> blocks);
  bool has(Task task);
  /// Copies one replication's rows of one table.
  void copy(Task task, size_t table, StreamFile &to);
  /// For when it will not be resumed.
  void discard() { worthKeeping_ = false; }

private:
  void recover(const std::string &title);
  void write(std::string_view bytes);
  [[noreturn]] void fail(int error) const;

  std::string path_;
  int descriptor_;
  bool worthKeeping_ = true;
  std::mutex mutex_;
  uint64_t size_ = 0;
  /// A write that failed may have left part of a block, so none may follow it.
  int error_ = 0;
  std::map<std::pair<size_t, uint64_t>, std::vector<Block>> finished_;
};

} // namespace slangsim::experiment
