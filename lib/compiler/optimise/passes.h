// What Slang's checks cost that LLVM's own passes do not win back. Each function says whether it changed anything.
#pragma once

namespace llvm {
class AssumptionCache;
class DominatorTree;
class Function;
class LoopInfo;
class ScalarEvolution;
} // namespace llvm

namespace slangsim::passes {

/// The analyses of one function, whose loops are in simplified and LCSSA form.
struct LoopAnalyses {
  llvm::LoopInfo &loops;
  llvm::DominatorTree &dominators;
  llvm::ScalarEvolution &evolution;
  llvm::AssumptionCache &assumptions;
};

bool peelArrayLoops(LoopAnalyses analyses);
bool versionArrayLoops(LoopAnalyses analyses);
bool unrollRecursion(llvm::Function &function);

} // namespace slangsim::passes
