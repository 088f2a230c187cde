#include "runner/experiment/workers.h"

#include "runner/execution/step_pool.h"
#include "runner/experiment/journal.h"
#include "runner/experiment/run_recorder.h"
#include "runner/experiment/tables.h"
#include "slangsim_inspect.h"
#include "support/snippet.h"
#include "support/thread.h"

#include <algorithm>
#include <cmath>
#include <malloc.h>
#include <utility>

namespace slangsim::experiment {

namespace {

size_t usableCores() {
  return static_cast<size_t>(std::min(static_cast<double>(availableCores()), std::ceil(slangsim_core_quota())));
}

/// What a thread frees, malloc keeps for that thread. This spares the next replication its page faults, but lies
/// outside the runtime's cap, so all threads together get only a small part of the memory for it.
void boundKeptMemory(size_t threads) {
  constexpr size_t least = 128 << 10, most = 32 << 20;
  const auto block = static_cast<int>(std::clamp(slangsim_process_memory() / 32 / threads, least, most));
  mallopt(M_MMAP_THRESHOLD, block);
  mallopt(M_TRIM_THRESHOLD, 2 * block);
}

} // namespace

struct alignas(64) Workers::Worker {
  /// Guards `run`, which the supervising thread may stop at any moment.
  std::mutex mutex;
  std::optional<execution::Run> run;
  std::optional<execution::StepPool> pool;
  results::MetricNames recent;
  std::string journalLine;
  std::optional<DeepThread> thread;
};

struct Workers::Finished {
  size_t scenario;
  results::Replication replication;
  std::string output;
  bool ranOutOfMemory;
};

Workers::Workers(Context context, Ledger &ledger)
    : context_(std::move(context)), colour_(standardErrorHasColour()), ledger_(ledger) {
  const Request &request = context_.request;
  size_t jobs = request.jobs ? request.jobs : std::max<size_t>(1, usableCores() / request.threads);
  jobs = std::min<uint64_t>(jobs, ledger_.counts().left);
  threadCount_ = jobs * request.threads;
  if (jobs > 0) boundKeptMemory(threadCount_);
  workers_.reserve(jobs);
  try {
    while (workers_.size() < jobs) {
      auto worker = std::make_unique<Worker>();
      worker->thread.emplace([this, self = worker.get()] { work(*self); }, threadCount_);
      workers_.push_back(std::move(worker));
    }
  } catch (...) {
    dismiss();
    throw;
  }
}

Workers::~Workers() { dismiss(); }

void Workers::dismiss() {
  stop();
  while (ended_ < workers_.size()) {
    context_.supervisor.doze();
    if (context_.supervisor.outOfPatience()) context_.supervisor.surrender();
  }
}

bool Workers::working() {
  std::lock_guard lock(mutex_);
  return ended_ < workers_.size() && !error_ && !ledger_.complete();
}

void Workers::stop() {
  stopping_ = true;
  for (const auto &worker : workers_) {
    std::lock_guard lock(worker->mutex);
    if (worker->run) slangsim_stop(worker->run->get());
  }
}

Ledger::Counts Workers::counts() {
  std::lock_guard lock(mutex_);
  return ledger_.counts();
}

std::string Workers::takeJournalLines() {
  std::lock_guard lock(mutex_);
  return std::exchange(journalLines_, {});
}

Ledger::Outcome Workers::close() {
  stop();
  std::lock_guard lock(mutex_);
  if (error_) std::rethrow_exception(error_);
  return ledger_.close();
}

void Workers::print(std::string_view output) {
  std::lock_guard lock(printMutex_);
  context_.print(output);
}

void Workers::work(Worker &worker) {
  try {
    worker.pool.emplace(context_.request.threads, threadCount_);
    std::optional<Finished> finished;
    while (std::optional<Task> task = exchange(worker, std::move(finished))) finished = replicate(worker, *task);
  } catch (...) {
    std::lock_guard lock(mutex_);
    if (!error_) error_ = std::current_exception();
  }
  ++ended_;
  context_.supervisor.wake();
}

std::optional<Task> Workers::exchange(Worker &worker, std::optional<Finished> finished) {
  worker.journalLine.clear();
  if (finished && context_.journalled)
    Journal::appendLine(worker.journalLine, finished->scenario, finished->replication);
  std::unique_lock printLock(printMutex_, std::defer_lock);
  if (context_.request.showOutput) printLock.lock();
  std::unique_lock lock(mutex_);
  if (finished) ledger_.add(finished->scenario, std::move(finished->replication), std::move(finished->output));
  journalLines_ += worker.journalLine;
  std::optional<Task> task = stopping_ ? std::nullopt : ledger_.claim();
  if (printLock) {
    std::string output = ledger_.takeOutput();
    lock.unlock();
    context_.print(output);
  }
  return task;
}

/// Whether a replication fails must not depend on which others ran beside it.
std::optional<Workers::Finished> Workers::replicate(Worker &worker, Task task) {
  std::unique_lock turn(turnstile_);
  std::shared_lock company(memory_);
  turn.unlock();
  std::optional<Finished> finished = attempt(worker, task);
  company.unlock();
  if (!finished || !finished->ranOutOfMemory || threadCount_ == context_.request.threads) return finished;
  turn.lock();
  const std::lock_guard alone(memory_);
  return attempt(worker, task);
}

std::optional<Workers::Finished> Workers::attempt(Worker &worker, Task task) {
  execution::Run fresh = context_.plan.start(task.scenario, task.index);
  {
    std::lock_guard lock(worker.mutex);
    if (stopping_) return std::nullopt;
    worker.run = std::move(fresh);
  }
  slangsim_run *run = worker.run->get();
  worker.pool->serve(run);
  std::string output;
  auto collect = [](void *user, const char *text, size_t size) {
    static_cast<std::string *>(user)->append(text, size);
    return true;
  };
  if (context_.request.showOutput) slangsim_on_output(run, collect, &output);
  RunRecorder recorder(*worker.run, context_.data,
                       {.index = task.index,
                        .detailPeriods = context_.detailPeriods(task),
                        .program = context_.request.program,
                        .colour = colour_,
                        .knownData = &context_.plan.blank().data});
  std::optional<RowWriter> rows;
  if (context_.spool) rows.emplace(*context_.spool, context_.plan, task, run);
  auto record = recorder.record([run](slangsim_ticks limit) { return slangsim_advance(run, limit); }, worker.recent);
  if (rows) rows->close(record && !record->error);
  if (!record) return std::nullopt;
  context_.plan.checkParams(task.scenario, run);
  Finished finished{task.scenario, std::move(*record), std::move(output), slangsim_ran_out_of_memory(run)};
  std::lock_guard lock(worker.mutex);
  worker.run.reset();
  return finished;
}

} // namespace slangsim::experiment
