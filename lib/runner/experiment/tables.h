// The files of --tables.
#pragma once

#include "runner/experiment/plan.h"
#include "runner/experiment/spool.h"

#include <exception>

namespace slangsim::experiment {

/// Makes the folder, and adds a file in it to the request's outputs for each of the model's tables, and for periods.
/// Throws Failure.
void addTableOutputs(const slangsim_model *model, const std::string &folder, Request &request);

/// Where the rows of `emit` wait; nothing if none are wanted.
std::optional<std::string> spoolPath(const report::Outputs &outputs);

/// Takes one run's rows to the spool, a block at a time.
class RowWriter {
public:
  RowWriter(Spool &spool, const Plan &plan, Task task, slangsim_run *run);
  RowWriter(const RowWriter &) = delete;
  RowWriter &operator=(const RowWriter &) = delete;

  /// After the run: keeps its rows if it `succeeded`. Throws Failure if they could not be written, which stops a run.
  void close(bool succeeded);

private:
  void add(const slangsim_row &row);
  void flush(size_t table);

  Spool &spool_;
  const slangsim_model *model_;
  const slangsim_run *run_;
  Task task_;
  std::string lead_;
  /// By table.
  std::vector<std::string> waiting_;
  std::vector<Spool::Block> blocks_;
  std::exception_ptr error_;
};

/// Writes each of the model's tables, with the rows of the replications in `results`. Throws Failure.
void writeTables(const slangsim_model *model, const report::Outputs &outputs, const results::Results &results,
                 Spool &spool);

} // namespace slangsim::experiment
