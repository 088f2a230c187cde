// The threads that run an experiment's replications.
#pragma once

#include "runner/execution/supervisor.h"
#include "runner/experiment/ledger.h"
#include "runner/experiment/plan.h"
#include "runner/experiment/spool.h"

#include <exception>
#include <shared_mutex>

namespace slangsim::experiment {

/// Starts work when it is made. Its public methods are for the supervising thread.
class Workers {
public:
  /// All of these must outlive the workers.
  struct Context {
    const Request &request;
    const Plan &plan;
    DataSource &data;
    execution::Supervisor &supervisor;
    /// Takes the model's output, in order. One thread calls it at a time.
    std::function<void(std::string_view)> print;
    /// Into how many periods at most a replication's detail divides it: 0 for no detail.
    std::function<slangsim_ticks(Task)> detailPeriods;
    bool journalled = false;
    /// Null if no rows are wanted.
    Spool *spool = nullptr;
  };

  /// The ledger is theirs for as long as they live.
  Workers(Context context, Ledger &ledger);
  /// Stops the workers and waits for them. If one never answers, only a signal ends the wait, and the process.
  ~Workers();

  /// Whether more results that matter may come.
  bool working();
  /// Abandons the replications under way.
  void stop();
  Ledger::Counts counts();
  /// For those that finished since the last call.
  std::string takeJournalLines();
  /// Ends the experiment. Throws what a worker threw.
  Ledger::Outcome close();
  /// Prints after all that workers have printed.
  void print(std::string_view output);

private:
  struct Worker;
  struct Finished;

  void dismiss();
  void work(Worker &worker);
  std::optional<Task> exchange(Worker &worker, std::optional<Finished> finished);
  std::optional<Finished> replicate(Worker &worker, Task task);
  std::optional<Finished> attempt(Worker &worker, Task task);

  Context context_;
  bool colour_;
  size_t threadCount_;
  std::atomic<bool> stopping_ = false;
  std::atomic<size_t> ended_ = 0;
  /// Held while output goes from the ledger to the reader, so that a slow reader holds the workers back.
  std::mutex printMutex_;
  /// Runs share this, except one that needs the memory to itself. That holds `turnstile_` too, so that no more start.
  std::shared_mutex memory_;
  std::mutex turnstile_;
  /// Guards the next three.
  std::mutex mutex_;
  Ledger &ledger_;
  std::string journalLines_;
  std::exception_ptr error_;
  std::vector<std::unique_ptr<Worker>> workers_;
};

} // namespace slangsim::experiment
