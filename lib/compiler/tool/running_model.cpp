#include "compiler/tool/running_model.h"

#include "compiler/tool/build.h"
#include "slangsim_inspect.h"
#include "support/failure.h"

#include <csignal>
#include <unistd.h>

namespace slangsim::tool {

namespace {

/// A run that ends sooner would gain nothing from the optimiser, and could only be slowed by it.
constexpr std::chrono::milliseconds moment(10);
/// Passing this many points takes about as long as compiling an entry does.
constexpr int64_t pointsPerEntry = 5'000'000;

/// The runner takes signals on a thread of its own choice, so all others must have them blocked from their start.
void withSignalsBlocked(const std::function<void()> &start) {
  sigset_t all, former;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &former);
  try {
    start();
  } catch (const Failure &) { // NOLINT(bugprone-empty-catch): without the thread, the model is only slower.
  }
  pthread_sigmask(SIG_SETMASK, &former, nullptr);
}

} // namespace

RunningModel::RunningModel(std::string path, const Options &options)
    : path_(std::move(path)), options_(options.compile),
      cache_(options.cached, files_, path_, standardErrorHasColour()) {
  driver::CompileOptions first = options_;
  std::optional<CompiledModel> compiled = cache_.find(first);
  if (!compiled && options.startsQuickly && !first.codegen.debugInfo) {
    first.codegen.quick = true;
    first.optimisation = 0;
    compiled = cache_.find(first);
  }
  if (!compiled) compiled = compile(first, true);
  if (!compiled) return;
  writeAll(STDERR_FILENO, compiled->messages);
  const driver::LoadedObject &object = load(*compiled);
  model_ = static_cast<slangsim_model *>(object.find(options_.codegen.symbol));
  if (!first.codegen.quick) return;

  const char *forced = std::getenv("SLANG_OPTIMISE_AFTER");
  adoptsWithEntry_ = forced != nullptr;
  *static_cast<QuickState *>(object.find(quickStateSymbol)) = {
      forced ? std::strtoll(forced, nullptr, 10) : pointsPerEntry, onBudgetSpent, this};
  if (!forced) withSignalsBlocked([&] { optimiser_.emplace([this] { optimiseAfterAMoment(); }, 64); });
}

RunningModel::~RunningModel() { stopOptimising(); }

bool RunningModel::stopOptimising() {
  const std::lock_guard lock(mutex_);
  stopped_ = true;
  stop_.notify_all();
  return !optimising_;
}

/// Errors go to standard error at once. After the first compilation they can only be the compiler's own.
std::optional<CompiledModel> RunningModel::compile(const driver::CompileOptions &options, bool isFirst) {
  const driver::Compilation compilation =
      (isFirst ? compileAtStart : driver::compile)(files_, path_, options, driver::Product::Object);
  std::string messages = compilation.diagnostics.render(compilation.sources, standardErrorHasColour());
  if (!compilation.product) {
    writeAll(STDERR_FILENO, messages);
    return std::nullopt;
  }
  CompiledModel compiled{*compilation.product, std::move(messages)};
  cache_.store(options, compiled);
  return compiled;
}

const driver::LoadedObject &RunningModel::load(const CompiledModel &compiled) {
  const std::lock_guard lock(mutex_);
  return objects_.emplace_back(compiled.object, options_.codegen.debugInfo);
}

void *RunningModel::optimisedSymbol(const driver::CompileOptions &options, const std::string &symbol) {
  try {
    std::optional<CompiledModel> compiled = cache_.find(options);
    if (!compiled) compiled = compile(options, false);
    return compiled ? load(*compiled).find(symbol) : nullptr;
  } catch (const std::exception &) {
    return nullptr;
  }
}

void RunningModel::adoptOptimisedModel() {
  if (const void *optimised = optimisedSymbol(options_, options_.codegen.symbol))
    slangsim_adopt_code(model_, static_cast<const slangsim_model *>(optimised));
}

void RunningModel::optimiseAfterAMoment() {
  std::unique_lock lock(mutex_);
  if (stop_.wait_for(lock, moment, [&] { return stopped_; })) return;
  optimising_ = true;
  lock.unlock();
  adoptOptimisedModel();
  lock.lock();
  optimising_ = false;
}

void RunningModel::onBudgetSpent(QuickState *state, uint32_t point, void **entry) {
  RunningModel &self = *static_cast<RunningModel *>(state->host);
  const std::lock_guard lock(self.entryMutex_);
  // Another thread may have renewed the budget meanwhile.
  if (__atomic_load_n(&state->budget, __ATOMIC_RELAXED) >= 0) return;
  if (std::exchange(self.adoptsWithEntry_, false)) self.adoptOptimisedModel();
  driver::CompileOptions options = self.options_;
  options.entryPoint = point;
  void *code = self.optimisedSymbol(options, entrySymbol);
  __atomic_store_n(entry, code, __ATOMIC_RELEASE);
  __atomic_store_n(&state->budget, code ? pointsPerEntry : INT64_MAX, __ATOMIC_RELAXED);
}

} // namespace slangsim::tool
