// Quick code: a model that starts without the optimiser, and moves to optimised code while it runs.
//
// A process moves between two steps, since frames are the same at every -O level. That leaves steps that take long. So
// each function's start and each loop's head is a numbered point, and passing one spends a budget. When that runs out,
// the host compiles an entry for the point at hand: an optimised copy of the function that starts there. From then on,
// whoever passes the point calls the entry with the function's arguments and variables, and returns what it gives.
#pragma once

#include <cstdint>

namespace llvm {
class Module;
}

namespace slangsim {

/// What quick code shares with its host, under the name `quickStateSymbol`.
struct QuickState {
  /// Threads spend it without a lock, since an inexact count does no harm.
  int64_t budget;
  /// Renews the budget. It may also set `*entry`, which is where the point's entry is kept.
  void (*onSpent)(QuickState *state, uint32_t point, void **entry);
  void *host;
};

inline constexpr const char *quickStateSymbol = "slang_quick_state", *entrySymbol = "slang_entry";

/// These two take the same unoptimised module. The second leaves it exporting only `entrySymbol`.
void addPoints(llvm::Module &module);
void keepOnlyEntry(llvm::Module &module, uint32_t point);

} // namespace slangsim
