// A model in this process, for slang-run.
//
// Optimised code from the cache is used as it is. Otherwise the model starts as quick code (optimise/quick_code.h). If
// it still runs a moment later, the optimiser starts on a thread of its own, and its code takes over when it is ready.
#pragma once

#include "compiler/driver/jit.h"
#include "compiler/optimise/quick_code.h"
#include "compiler/tool/cache.h"
#include "slangsim.h"
#include "support/thread.h"

#include <condition_variable>
#include <deque>

namespace slangsim::tool {

class RunningModel {
public:
  struct Options {
    driver::CompileOptions compile{.cpu = "native"};
    /// Whether it may start before it is optimised.
    bool startsQuickly = true;
    bool cached = true;
  };

  /// Prints the model's diagnostics. Throws Failure.
  RunningModel(std::string path, const Options &options);
  ~RunningModel();

  /// Null if the model has errors.
  const slangsim_model *model() const { return model_; }
  /// Starts no more compiling. False if some is under way, which the destructor would wait for.
  bool stopOptimising();

private:
  std::optional<CompiledModel> compile(const driver::CompileOptions &options, bool isFirst);
  const driver::LoadedObject &load(const CompiledModel &compiled);
  /// Null if it cannot be had, which only costs speed.
  void *optimisedSymbol(const driver::CompileOptions &options, const std::string &symbol);
  void adoptOptimisedModel();
  void optimiseAfterAMoment();
  static void onBudgetSpent(QuickState *state, uint32_t point, void **entry);

  std::string path_;
  driver::CompileOptions options_;
  Snapshot files_;
  Cache cache_;
  slangsim_model *model_ = nullptr;
  /// Whether the first entry is to bring the whole optimised model with it, as tests ask.
  bool adoptsWithEntry_ = false;
  std::mutex entryMutex_;
  /// Guards the next three.
  std::mutex mutex_;
  std::deque<driver::LoadedObject> objects_;
  bool stopped_ = false, optimising_ = false;
  std::condition_variable stop_;
  std::optional<DeepThread> optimiser_;
};

} // namespace slangsim::tool
